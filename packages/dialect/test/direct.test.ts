import fc from 'fast-check'
import {fromMarkdown} from 'mdast-util-from-markdown'
import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {check, markdownSoup} from '../../../test/support/fuzz.js'
import {generateDocument} from '../../../test/support/generate.js'
import {markdownProcessor} from '../../../test/support/pipeline.js'
import {allPlugins, pymdownxPlugins} from '../../../test/support/plugins.js'
import {directParser} from '../src/index.js'

function extensionsOf(plugins) {
  const {micromarkExtensions, fromMarkdownExtensions} = markdownProcessor(plugins).freeze().data()
  return {extensions: micromarkExtensions, mdastExtensions: fromMarkdownExtensions}
}

test.each([
  ["Python-Markdown's extensions", allPlugins],
  ["PyMdown's too", [...allPlugins, ...pymdownxPlugins]]
])('the direct parser gives the tree that micromark gives, with %s', (_, plugins) => {
  const extensions = extensionsOf(plugins)
  const parse = directParser({}, extensions)
  const document = fc.nat().map((seed) => generateDocument(seed, {extensions: true}))
  check(
    fc.property(fc.oneof(markdownSoup, document), (text) => {
      // micromark runs no construct on an empty text, and moves no column past a byte-order mark.
      fc.pre(/^[^\uFEFF]/.test(text))
      expect(parse(text)).toEqual(fromMarkdown(text, extensions))
    }),
    100
  )
})

test('there is none when micromark has work to do', () => {
  expect(directParser({}, extensionsOf([...allPlugins, remarkGfm]))).toBeUndefined()
  expect(directParser({code: false}, extensionsOf(allPlugins))).toBeUndefined()
})
