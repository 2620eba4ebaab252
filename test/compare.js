// Compares generated documents with Python-Markdown and PyMdown Extensions, which `$PYTHON` or
// `python3` must import.
// Usage: pnpm compare [count] [how many differing seeds to print] [pattern for the suites' names]
import {execFileSync} from 'node:child_process'
import {Markdown} from '@pymd/markdown'
import {generateDocument} from './support/generate.js'
import {generateNested} from './support/generate-nested.js'
import {normalizeHtml} from './support/html.js'

const [count = 5000, shown = 10, only = ''] = process.argv.slice(2)
const program = `
import json, sys, markdown
options, texts = json.load(sys.stdin)
print(json.dumps([markdown.markdown(text, **options) for text in texts]))
`

const pymdownx = (...names) => names.map((name) => `pymdownx.${name}`)
const nesting = (tabs, ...more) => ({
  extensions: [
    'admonition',
    ...pymdownx('details', 'highlight', 'superfences', 'tasklist', tabs, ...more)
  ],
  extension_configs: {
    'pymdownx.highlight': {use_pygments: false},
    [`pymdownx.${tabs}`]: {alternate_style: true}
  }
})
const suites = {
  core: {options: {extensions: ['fenced_code']}, generate: generateDocument},
  extensions: {
    options: {
      extensions: ['extra', 'admonition', 'smarty', 'toc', 'wikilinks'],
      extension_configs: {extra: {footnotes: {USE_DEFINITION_ORDER: true}}}
    },
    generate: (seed) => generateDocument(seed, {extensions: true})
  },
  nested: {options: nesting('tabbed'), generate: generateNested},
  'nested blocks': {
    options: nesting(
      'blocks.tab',
      'blocks.admonition',
      'blocks.caption',
      'blocks.details',
      'blocks.html'
    ),
    generate: (seed) => generateNested(seed, {slashes: true})
  }
}

for (const [name, {options, generate}] of Object.entries(suites)) {
  if (!new RegExp(only).test(name)) continue
  const seeds = Array.from({length: Number(count)}, (_, seed) => seed)
  const texts = seeds.map((seed) => generate(seed))
  const answers = JSON.parse(
    execFileSync(process.env.PYTHON ?? 'python3', ['-c', program], {
      input: JSON.stringify([options, texts]),
      maxBuffer: 2 ** 30
    })
  )
  const markdown = new Markdown(options)
  const differing = seeds.filter(
    (seed) => normalizeHtml(markdown.convert(texts[seed])) !== normalizeHtml(answers[seed])
  )
  const examples =
    differing.length > 0 ? `; seeds ${differing.slice(0, Number(shown)).join(', ')} differ` : ''
  console.log(`${name}: ${count - differing.length}/${count} match${examples}`)
  // No nested document has an item that starts with a list. See docs/differences.md.
  const scrambled = differing.filter((seed) => /<li[^>]*>\s*<[ou]l/.test(answers[seed]))
  if (name.startsWith('nested')) {
    console.log(`  in ${scrambled.length} of the others, the reference moves an item's text`)
  }
}
