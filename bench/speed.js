import {seeded} from '../test/support/generate.js'
import {loadContenders} from './contenders.js'
import {timePython} from './python.js'
import {median, printRow, time} from './timing.js'

/** Each page goes through all contenders in a new order. A total is the sum of the pages' medians. */
export async function reportSpeed(pages, rounds, only = /./) {
  const contenders = Object.entries(await loadContenders()).filter(([name]) => only.test(name))
  const samples = new Map()
  const record = (name, page, milliseconds) => {
    if (!samples.has(name))
      samples.set(
        name,
        Array.from(pages, () => [])
      )
    samples.get(name)[page].push(milliseconds)
  }
  const {shuffle} = seeded(1)

  for (const page of pages) for (const [, render] of contenders) render(page)
  for (let round = 0; round < rounds; round++) {
    for (const [index, page] of pages.entries()) {
      for (const [name, render] of shuffle(contenders))
        record(
          name,
          index,
          time(() => render(page))
        )
    }
    for (const [index, took] of timePython(pages)?.entries() ?? [])
      record('Python-Markdown', index, took)
  }

  const total = (name) => samples.get(name).reduce((sum, times) => sum + median(times), 0)
  const megabytes = pages.reduce((sum, {input}) => sum + Buffer.byteLength(input), 0) / 1e6
  console.log(`\nSpeed: ${pages.length} pages, ${megabytes.toFixed(1)} MB, ${rounds} rounds`)
  printRow('', 'ms', '/ bare')
  for (const name of [...contenders.map(([name]) => name), 'Python-Markdown']) {
    if (samples.has(name))
      printRow(name, total(name).toFixed(0), (total(name) / total('bare')).toFixed(2))
    else printRow(name, 'not found')
  }
  if (!samples.has('bare + bleach')) return
  const ratio = total('bare + bleach') / total('bare + raw + sanitize')
  printRow('bleach / (raw + sanitize)', '', ratio.toFixed(2))
}
