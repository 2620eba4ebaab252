import {addSteps} from '@pymd/util'
import rehypeHighlight from 'rehype-highlight'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {readFixtures, testFixtures} from '../../../test/support/fixtures.js'
import remarkFencedCode from '../src/index.js'

const markdown = (options) => unified().use(remarkParse).use(remarkFencedCode, options)
const toHtml = (processor, input) =>
  String(processor.use(remarkRehype).use(rehypeStringify).processSync(input))
const render = (input, options) => toHtml(markdown(options), input)
const transform = (input) => markdown().runSync(markdown().parse(input))
const fence = (info) => `~~~ ${info}\nx\n~~~`

function attrList() {
  return addSteps(this, {name: 'attrList', priority: 8, run() {}})
}

testFixtures(import.meta.url, render)

test.each([
  ['.python', 'code', 'python', null],
  ['python hl_lines="1 3"', 'code', 'python', 'hl_lines="1 3"'],
  ['hl_lines="1 3"', 'code', null, 'hl_lines="1 3"'],
  ['{ .js title="a b" wrap }', 'code', 'js', 'title="a b" wrap'],
  ['js title="x" {1,3}', 'code', 'js', 'title="x" {1,3}'],
  ['{.js #a .b}', 'attributedCode', 'js', '#a .b']
])('node for %s', (info, type, lang, meta) => {
  expect(transform(fence(info)).children[0]).toMatchObject({type, lang, meta, value: 'x'})
})

test.each([
  ['{.js data-a="1 & 2" hidden}', '<code data-a="1 &#x26; 2" hidden class="language-js">'],
  ['{.js a=b use_pygments=no}', '<code a="b" class="language-js">'],
  ['{.js a=b use_pygments=True}', '<code class="language-js">'],
  ['{.js #i class=other}', '<code class="language-js">'],
  ['hl_lines="1 3"', '<code hl_lines="[1, 3]">']
])('with attribute lists, %s', (info, tag) => {
  const attributes = (html) =>
    html
      .match(/<code(.*?)>/)[1]
      .match(/\S+=".*?"|\S+/g)
      .sort()
  expect(attributes(toHtml(markdown().use(attrList), fence(info)))).toEqual(attributes(tag))
})

test('rehype-highlight finds the language', () => {
  const processor = markdown().use(remarkRehype).use(rehypeHighlight).use(rehypeStringify)
  expect(String(processor.processSync('``` {.js #a}\nlet\n```'))).toBe(
    '<pre id="a"><code class="hljs language-js"><span class="hljs-keyword">let</span>\n</code></pre>'
  )
})

test('both call forms check their options', () => {
  const processor = unified()
    .use(remarkParse)
    .use(remarkFencedCode({langPrefix: ''}))
  expect(toHtml(processor, fence('js'))).toContain('<code class="js">')
  expect(() => remarkFencedCode({langPrefix: 1})).toThrow(/remarkFencedCode.*langPrefix.*string/)
})

describe('remark-stringify', () => {
  test.each(readFixtures(import.meta.url))('keeps $name', ({input, options}) => {
    const processor = markdown(options).use(remarkStringify)
    const before = processor.stringify(processor.parse(input))
    expect(String(processor.processSync(input))).toBe(before)
    expect(render(before, options)).toBe(render(input, options))
  })

  test('writes a language that a later plugin set', () => {
    const tree = transform(fence('.python'))
    tree.children[0].lang = 'ruby'
    expect(markdown().use(remarkStringify).stringify(tree)).toBe('```ruby\nx\n```\n')
  })
})
