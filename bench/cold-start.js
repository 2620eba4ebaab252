import {spawnSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {seeded} from '../test/support/generate.js'
import {hasModule, python} from './python.js'
import {median, printRow, time} from './timing.js'

const dist = fileURLToPath(new URL('../packages/markdown/dist/', import.meta.url))

// Reading further certificates can take Node longer than all the rest, which would flatter us.
const {NODE_EXTRA_CA_CERTS, ...env} = process.env

/** Run a command to its end, and get what it printed. */
export function runProcess([command, ...args]) {
  const {status, stdout, stderr} = spawnSync(command, args, {env, encoding: 'utf8'})
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`)
  return stdout
}

/** Whole processes, taking turns: the command on a page of the median length, and an import. */
export function reportColdStart(pages, rounds) {
  const folder = mkdtempSync(join(tmpdir(), 'pymd-bench-'))
  const page = join(folder, 'page.md')
  const {input} = pages.toSorted((a, b) => a.input.length - b.input.length)[pages.length >> 1]
  writeFileSync(page, input)

  const flags = ['-x', 'extra', '-x', 'toc', page]
  const commands = {
    'node -e 0': [process.execPath, '-e', '0'],
    'importing @pymd/markdown': [process.execPath, join(dist, 'index.js')],
    'pymd -x extra -x toc': [process.execPath, join(dist, 'cli.js'), ...flags],
    ...(hasModule('markdown') && {'python -m markdown': [python, '-m', 'markdown', ...flags]})
  }
  const samples = Object.fromEntries(Object.keys(commands).map((name) => [name, []]))
  // In a fixed order, a host's periodic work can keep falling into the same one's turn.
  const {shuffle} = seeded(1)
  for (let round = 0; round < rounds * 4; round++) {
    for (const [name, command] of shuffle(Object.entries(commands))) {
      samples[name].push(time(() => runProcess(command)))
    }
  }
  rmSync(folder, {recursive: true})

  const ratio = (name, base) =>
    samples[base] ? (median(samples[name]) / median(samples[base])).toFixed(2) : 'not found'
  console.log(`\nCold start: a page of ${input.length} characters, ${rounds * 4} runs`)
  printRow('', 'ms', '/ node', '/ Python')
  for (const [name, times] of Object.entries(samples)) {
    printRow(
      name,
      median(times).toFixed(0),
      ratio(name, 'node -e 0'),
      ratio(name, 'python -m markdown')
    )
  }
}
