// Checks on recorded pages what test/trees.test.ts and test/formatting.test.ts check on generated
// ones: valid trees, and a formatter that keeps the text and the page and is stable.
//
//   node scripts/check-trees.mjs [--only PATTERN] pages.jsonl sites.jsonl
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {parseArgs} from 'node:util'
import {Markdown, readMkdocsConfig, remarkPymd} from '../packages/markdown/dist/index.js'
import {normalizeHtml} from '../test/support/html.js'
import {markdownProcessor} from '../test/support/pipeline.js'
import {firstDifference, formatFaults, treesFaults} from '../test/support/tree-checks.js'

const {values: flags, positionals: files} = parseArgs({
  allowPositionals: true,
  options: {only: {type: 'string', default: ''}}
})
const only = new RegExp(flags.only)
const records = files.flatMap((file) => readFileSync(file, 'utf8').split('\n').filter(Boolean))
let checked = 0
let faulty = 0

for (const record of records.map((line) => JSON.parse(line))) {
  if (record.pages) checkSite(record)
  else if (only.test(record.id)) createChecker(record.options)(record.id, record.input)
}

console.log(`${checked - faulty}/${checked} pages have valid trees and format without loss`)
process.exitCode = checked > 0 && faulty === 0 ? 0 : 1

/** A site is written to a folder, since its configuration and its pages may read other files. */
function checkSite({id, config, docs, files, pages}) {
  const paths = Object.keys(pages).filter((path) => only.test(`${id}/${path}`))
  if (paths.length === 0) return
  const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'pymd-trees-'))]
  try {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), {recursive: true})
      writeFileSync(join(folder, path), content)
    }
    process.chdir(dirname(join(folder, config)))
    const check = createChecker(readMkdocsConfig(join(folder, config)).options)
    for (const path of paths) check(`${id}/${path}`, readFileSync(join(folder, docs, path), 'utf8'))
  } finally {
    process.chdir(home)
    rmSync(folder, {recursive: true})
  }
}

function createChecker(options = {}) {
  const {outputFormat, output_format, ...presetOptions} = options
  const formatter = markdownProcessor([[remarkPymd, presetOptions]]).freeze()
  const markdown = new Markdown(options)

  function pageFaults(text, formatted) {
    const [before, after] = [text, formatted].map((each) => normalizeHtml(markdown.convert(each)))
    return before === after ? [] : [`changes the page: ${firstDifference(before, after)}`]
  }

  function faultsOf(text) {
    const formatted = String(formatter.processSync(text))
    return [
      ...treesFaults(formatter, text),
      ...formatFaults(formatter, text, formatted),
      ...pageFaults(text, formatted)
    ]
  }

  return (name, text) => {
    let faults
    try {
      faults = faultsOf(text)
    } catch (error) {
      faults = [`throws ${error}`]
    }
    checked++
    if (faults.length === 0) return
    faulty++
    console.log([`✗ ${name}`, ...faults.slice(0, 4)].join('\n    '))
  }
}
