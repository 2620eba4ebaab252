import {execFileSync} from 'node:child_process'
import {printRow} from './timing.js'

const size = 5_000_000

// Both load the same modules, so the difference is the document's.
const program = `
import {json} from 'node:stream/consumers'
import {loadContenders} from './contenders.js'
const {name, page} = await json(process.stdin)
;(await loadContenders())[name](page)
console.log(process.resourceUsage().maxRSS / 1024)
`

/** Peak resident memory of a fresh process that renders the pages, repeated to one 5 MB document. */
export function reportMemory(pages) {
  let input = ''
  for (let index = 0; Buffer.byteLength(input) < size; index++) {
    input += `${pages[index % pages.length].input}\n\n`
  }

  const peakOf = (name) =>
    Number(
      execFileSync(process.execPath, ['--input-type=module', '--eval', program], {
        cwd: new URL('.', import.meta.url),
        input: JSON.stringify({name, page: {input, options: pages[0].options}})
      })
    )
  const [bare, full] = [peakOf('bare'), peakOf('full pipeline')]
  console.log('\nPeak memory: one 5 MB document')
  printRow('', 'MB', '/ bare')
  printRow('bare', bare.toFixed(0), '1.00')
  printRow('full pipeline', full.toFixed(0), (full / bare).toFixed(2))
}
