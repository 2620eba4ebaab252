import {visit} from 'unist-util-visit'
import {expect, test} from 'vitest'
import {generateDocument} from '../../../test/support/generate.js'
import {markdownProcessor} from '../../../test/support/pipeline.js'
import {allPlugins} from '../../../test/support/plugins.js'
import remarkDialect from '../src/index.js'

const sliceOf = (text, {position}) => text.slice(position.start.offset, position.end.offset)

test('each node spans its source, through tabs, CRLF and containers', () => {
  const text = '#\tA *b* #\r\n\r\n> -\tc\t[d](/e)\r\n>\r\n>\t\t\tf\r\n\r\n<div>\r\n</div> g'
  const found = []
  visit(markdownProcessor([remarkDialect]).parse(text), (node) => {
    found.push([node.type, sliceOf(text, node)])
  })
  expect(found).toEqual([
    ['root', text],
    ['heading', '#\tA *b* #'],
    ['text', 'A '],
    ['emphasis', '*b*'],
    ['text', 'b'],
    ['blockquote', '> -\tc\t[d](/e)\r\n>\r\n>\t\t\tf'],
    ['list', '-\tc\t[d](/e)\r\n>\r\n>\t\t\tf'],
    ['listItem', '-\tc\t[d](/e)\r\n>\r\n>\t\t\tf'],
    ['paragraph', 'c\t[d](/e)'],
    ['text', 'c\t'],
    ['link', '[d](/e)'],
    ['text', 'd'],
    ['code', '\t\tf'],
    ['html', '<div>\r\n</div>'],
    ['paragraph', 'g'],
    ['text', 'g']
  ])
})

const shapes = {
  abbr: /^HTML$/,
  admonition: /^!!!/,
  attributeList: /\{.*\}\s*$/s,
  blockquote: /^>/,
  emphasis: /^([*_]).*\1$/s,
  footnoteReference: /^\[\^.*\]$/,
  image: /^!\[.*\)$/s,
  inlineCode: /^`.*`$/s,
  link: /^(?:\[.*[)\]]|<.*>)$/s,
  listItem: /^(?:[*+-]|\d+\.)/,
  strong: /^(\*\*|__).*\1$/s
}

test.each(['\n', '\r\n'])('positions are true in generated documents with %j', (ending) => {
  const processor = markdownProcessor(allPlugins)
  for (let seed = 0; seed < 150; seed++) {
    const text = generateDocument(seed, {extensions: true}).replaceAll('\n', ending)
    const lines = text.split('\n')
    visit(processor.runSync(processor.parse(text), text), (node) => {
      if (!node.position) return
      const {line, column, offset} = node.position.start
      expect(lines.slice(0, line - 1).reduce((sum, {length}) => sum + length + 1, column - 1)).toBe(
        offset
      )
      if (node.type in shapes)
        expect(sliceOf(text, node), `seed ${seed}`).toMatch(shapes[node.type])
    })
  }
})
