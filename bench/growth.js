import {clean, extensionNames, LimitError, linkify, Markdown, remarkPymd} from '@pymd/markdown'
import {markdownProcessor} from '../test/support/pipeline.js'
import {pymdownxGrowth} from '../test/support/shapes.js'
import {loadContenders} from './contenders.js'
import {fullOptions} from './pages.js'
import {shapes} from './shapes.js'
import {median, printRow, time} from './timing.js'

/** How many times as long 10,000 of a shape take as 1,000. */
function growthOf(render, shape, rounds) {
  const [small, large] = [shape(1000), shape(10_000)]
  // Ten small runs make as much garbage as one large run, so both pay for collecting it.
  const timeSmall = () =>
    time(() => {
      for (let run = 0; run < 10; run++) render(small)
    }) / 10
  const timeLarge = () => time(() => render(large))

  try {
    timeSmall()
    timeLarge()
  } catch (error) {
    if (error instanceof LimitError) return 'refused'
    throw error
  }
  return median(Array.from({length: rounds}, () => timeLarge() / timeSmall())).toFixed(1)
}

export async function reportGrowth(rounds) {
  const markdown = new Markdown(fullOptions)
  const renderers = {full: (text) => markdown.reset().convert(text), clean, linkify}

  console.log('\nGrowth: time for 10,000 / time for 1,000')
  const {bare} = await loadContenders()
  const paragraphs = (count) => 'text\n\n'.repeat(count)
  printRow(
    'control: bare unified on plain paragraphs',
    growthOf((input) => bare({input}), paragraphs, rounds)
  )
  const formatter = markdownProcessor([remarkPymd(fullOptions)])
  const strayTags = (count) => `<div markdown="1">\n${'</p>\n'.repeat(count)}`
  printRow(
    'stray end tags through remark-stringify',
    growthOf((text) => formatter.processSync(text), strayTags, rounds)
  )
  printRow('', ...Object.keys(renderers))
  for (const [name, shape] of Object.entries(shapes)) {
    printRow(name, ...Object.values(renderers).map((render) => growthOf(render, shape, rounds)))
  }
}

export function reportPymdownxGrowth(rounds) {
  const markdown = new Markdown({
    extensions: [...fullOptions.extensions, ...extensionNames.filter((name) => name.includes('.'))],
    extension_configs: fullOptions.extension_configs
  })
  console.log('\nGrowth with all of PyMdown Extensions: time for 10,000 / time for 1,000')
  for (const [name, shape] of Object.entries(pymdownxGrowth)) {
    printRow(
      name,
      growthOf((text) => markdown.convert(text), shape, rounds)
    )
  }
}
