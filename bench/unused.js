import {Markdown} from '@pymd/markdown'
import {seeded} from '../test/support/generate.js'
import {median, printRow, time} from './timing.js'

const mkdocs = ['toc', 'tables', 'fenced_code']

/** What Material for MkDocs supports. Code is left plain, since MkDocs alone does not colour it. */
const material = [
  ...mkdocs,
  ...'abbr admonition attr_list def_list footnotes md_in_html'.split(' '),
  ...`arithmatex(generic=true) betterem blocks.caption caret critic details
    emoji(emoji_index=material.extensions.emoji.twemoji,emoji_generator=material.extensions.emoji.to_svg)
    highlight(use_pygments=false) inlinehilite keys mark smartsymbols snippets superfences
    tabbed(alternate_style=true) tasklist(custom_checkbox=true) tilde`
    .split(/\s+/)
    .map((name) => `pymdownx.${name}`)
]

/** The cost of extensions that are on, on the pages whose HTML they do not change. */
export function reportUnused(pages, rounds) {
  const converters = [mkdocs, material].map((extensions) => new Markdown({extensions}))
  const texts = pages
    .map(({input}) => input)
    .filter((text) => new Set(converters.map((markdown) => markdown.convert(text))).size === 1)
  const contenders = converters.map((markdown) => ({markdown, samples: texts.map(() => [])}))
  const {shuffle} = seeded(1)

  // Page by page, since with whole turns the collector can keep falling into the same one's.
  for (let round = 0; round < rounds * 20; round++) {
    for (const [index, text] of texts.entries()) {
      for (const {markdown, samples} of shuffle(contenders)) {
        samples[index].push(time(() => markdown.convert(text)))
      }
    }
  }
  // The first half is the warm-up.
  const [without, all] = contenders.map(({samples}) =>
    samples.reduce((sum, times) => sum + median(times.slice(times.length / 2)), 0)
  )
  console.log(`\nUnused extensions: ${texts.length} pages that use none of them`)
  printRow("Material's list / MkDocs' own three", (all / without).toFixed(2))
}
