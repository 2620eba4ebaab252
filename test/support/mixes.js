import {remarkPymd} from '@pymd/markdown'
import fc from 'fast-check'
import {markdownSoup} from './fuzz.js'
import {generateDocument} from './generate.js'
import {markdownProcessor} from './pipeline.js'
import {extensionPlugins, pymdownxPlugins, remarkDialect, trulySanePlugins} from './plugins.js'
import {pymdownxFragments} from './shapes.js'

const ownExtensions = remarkPymd({dialect: false, extensions: ['nl2br', 'legacy_attrs']})
const all = [...extensionPlugins, ...pymdownxPlugins, ownExtensions]

/** By name, processors from Markdown to Markdown. Together they have every extension. */
export const formatters = Object.entries({
  "Python-Markdown's extensions": [remarkDialect, ...extensionPlugins],
  "Python-Markdown's extensions on CommonMark": extensionPlugins,
  'truly sane lists': [remarkDialect, ...trulySanePlugins],
  'truly sane lists on CommonMark': trulySanePlugins,
  'all extensions': [remarkDialect, ...all],
  'all extensions on CommonMark': all
}).map(([name, plugins]) => [name, markdownProcessor(plugins).freeze()])

/** Documents as people write them, mistakes included. */
export const documents = fc.nat().map((seed) => generateDocument(seed, {extensions: true}))

const listLine = fc.tuple(
  fc.integer({min: -1, max: 1}),
  fc.constantFrom('- a', '* b *c*', '1. d', '2. `e`'),
  fc.constantFrom('\n', '\n', '\n\n')
)

/** Lists that nest by two spaces. Those of `documents` nest by four. */
export const narrowLists = fc.array(listLine, {maxLength: 8}).map((lines) => {
  let depth = -1
  const written = lines.map(([step, text, end]) => {
    depth = Math.max(0, depth + step)
    return '  '.repeat(depth) + text + end
  })
  return written.join('')
})

/** Bits of PyMdown's syntax, among words and blocks. */
export const fragmentMix = fc
  .array(
    fc.oneof(
      fc.constantFrom(...pymdownxFragments),
      fc.constantFrom(' ', ' word ', '\n', '\n\n', '\n\n- ', '\n\n> ', '\n\n# ', '\n    ')
    ),
    {maxLength: 12}
  )
  .map((parts) => parts.join(''))

export const anyText = fc.oneof(markdownSoup, fragmentMix, documents)
