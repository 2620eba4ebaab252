// Compares generated documents with Python-Markdown, which `$PYTHON` or `python3` must import.
// Usage: pnpm compare [count] [how many differing seeds to print]
import {execFileSync} from 'node:child_process'
import {Markdown} from '@pymd/markdown'
import {generateDocument} from './support/generate.js'
import {normalizeHtml} from './support/html.js'

const [count = 5000, shown = 10] = process.argv.slice(2).map(Number)
const program = `
import json, sys, markdown
options, texts = json.load(sys.stdin)
print(json.dumps([markdown.markdown(text, **options) for text in texts]))
`
const suites = {
  core: {extensions: ['fenced_code']},
  extensions: {
    extensions: ['extra', 'admonition', 'smarty', 'toc', 'wikilinks'],
    extension_configs: {extra: {footnotes: {USE_DEFINITION_ORDER: true}}}
  }
}

for (const [name, options] of Object.entries(suites)) {
  const seeds = Array.from({length: count}, (_, seed) => seed)
  const texts = seeds.map((seed) => generateDocument(seed, {extensions: name === 'extensions'}))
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
    differing.length > 0 ? `; seeds ${differing.slice(0, shown).join(', ')} differ` : ''
  console.log(`${name}: ${count - differing.length}/${count} match${examples}`)
}
