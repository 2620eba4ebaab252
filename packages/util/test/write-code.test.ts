import {toMarkdown} from 'mdast-util-to-markdown'
import {expect, test} from 'vitest'
import {codeFormToMarkdown} from '../src/index.js'

const write = (node, options) => toMarkdown(node, {...options, extensions: [codeFormToMarkdown()]})

const nodes = [
  {value: ''},
  {value: 'a\n\nb'},
  {value: ' \na'},
  {value: '````\n~~~~~'},
  {value: 'a', lang: 'js'},
  {value: 'a', lang: 'a`b', meta: 'title="`c`" &amp; \\*'}
].map((fields) => ({type: 'code', ...fields}))

test.each([{}, {fence: '~'}, {fences: false}])(
  'code that a plugin made is written as without our handler, given %j',
  (options) => {
    for (const node of nodes) expect(write(node, options)).toBe(toMarkdown(node, options))
  }
)

test('a marker that makes no fence is refused', () => {
  expect(() => write(nodes[1], {fence: '*'})).toThrow("option `fence` accepts '`' or '~', not '*'")
})
