import {parseAttributeList, parseFenceInfo, toProperties} from '@pymd/util'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'

test.each([
  ['#a .b c', ['id=a', '.=b', 'c=c'], ''],
  [`a="1 }" b='2'c=3`, ['a=1 }', 'b=2', 'c=3'], ''],
  ['a="open b', ['a="open', 'b=b'], ''],
  ['a = b', ['a=a'], ''],
  ['a= b} c', ['a=a'], '} c']
])('attribute list %s', (text, entries, remainder) => {
  const result = parseAttributeList(text)
  expect(result.attributes.map((pair) => pair.join('='))).toEqual(entries)
  expect(result.remainder).toBe(remainder)
})

test.each([
  ['.a .b', 'class="base a b"'],
  ['.a class="b c" .d', 'class="b c d"'],
  ['a<>b=1 data-Foo=2 data--x=3', 'class="base" a_b="1" data-foo="2" data--x="3"'],
  [
    'width=010 height=5 open download=a.txt',
    'class="base" width="010" height="5" open download="a.txt"'
  ],
  ['__proto__=a constructor=b', 'class="base"']
])('properties for %s', (text, html) => {
  const base = Object.freeze({className: Object.freeze(['base'])})
  const properties = toProperties(parseAttributeList(text).attributes, base)
  const node = {type: 'element', tagName: 'a', properties, children: []}
  expect(unified().use(rehypeStringify).stringify(node)).toBe(`<a ${html}></a>`)
})

test('fence info with everything', () => {
  expect(parseFenceInfo(' { #a .py .b hl_lines="1 3" k=v }')).toEqual({
    lang: 'py',
    id: 'a',
    classes: ['b'],
    hlLines: [1, 3],
    pairs: [['k', 'v']]
  })
})

test.each(['js title="x"', 'a b', '{.a', '{.a} ', '{.a} }', 'a/b'])('no fence info: %j', (info) => {
  expect(parseFenceInfo(info)).toBeUndefined()
})
