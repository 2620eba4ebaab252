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
