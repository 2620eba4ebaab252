import {spawnSync} from 'node:child_process'
import {amplifiers} from '../test/support/amplifiers.js'
import {printRow} from './timing.js'

const heapMegabytes = 256

const program = `
import {LimitError, Markdown} from '@pymd/markdown'
import {everything, expand} from '../test/support/amplifiers.js'
const text = expand(JSON.parse(process.argv[1]))
const start = performance.now()
let bytes
try {
  bytes = Buffer.byteLength(new Markdown(everything).convert(text))
} catch (error) {
  if (!(error instanceof LimitError)) throw error
}
const {maxRSS, userCPUTime} = process.resourceUsage()
console.log(JSON.stringify({bytes, time: performance.now() - start, maxRSS, userCPUTime}))
`

/** Convert 100 KB of a shape in a fresh process with a small heap, and print a row about it. */
export function reportShape(name, shape) {
  const flags = [`--max-old-space-size=${heapMegabytes}`, '--input-type=module']
  const {status, stdout, stderr} = spawnSync(
    process.execPath,
    [...flags, '--eval', program, JSON.stringify(shape)],
    {cwd: new URL('.', import.meta.url), encoding: 'utf8', timeout: 120_000}
  )
  if (status !== 0) {
    printRow(name, /\w*Error.*|out of memory/.exec(stderr)?.[0] ?? 'timed out')
    return
  }
  const {bytes, time, maxRSS, userCPUTime} = JSON.parse(stdout)
  const output = bytes === undefined ? 'refused' : (bytes / 1e6).toFixed(2)
  const seconds = [time / 1e3, userCPUTime / 1e6].map((value) => value.toFixed(2))
  printRow(name, output, ...seconds, (maxRSS / 1024).toFixed(0))
}

export function printHeading() {
  console.log(
    `\nAmplification: 100 KB, all extensions and the sanitizer, a ${heapMegabytes} MB heap`
  )
  printRow('', 'output MB', 'seconds', 'CPU seconds', 'resident MB')
}

export function reportAmplification() {
  printHeading()
  reportShape('control: plain paragraphs', ['', 'Some plain words, as most pages have them.\n\n'])
  for (const [name, shape] of Object.entries(amplifiers)) reportShape(name, shape)
}
