import remarkFrontmatter from 'remark-frontmatter'
import {describe, expect, test} from 'vitest'
import {htmlProcessor, markdownProcessor, toMarkdown} from '../../../test/support/pipeline.js'
import {onBothParsers} from '../../../test/support/plugin-suite.js'
import remarkMeta, {parseMeta} from '../src/index.js'

onBothParsers('%s', (_, base) => {
  const plugins = [...base, remarkMeta]
  const process = (text, more = plugins) => htmlProcessor(more).processSync(text)

  test.each([
    [
      'Title: A\nTAGS: b\n    c\n\td\ntags: e\nBlank:',
      {title: ['A'], tags: ['b', 'c', 'd', 'e'], blank: ['']}
    ],
    ['\uFEFFa: b\r\n    c\r\n\r\nd: e', {a: ['b', 'c']}],
    ['---\na: b: c\n---\nd: e', {a: ['b: c']}],
    ['   a: b\nno key\nc: d', {a: ['b']}],
    ['    a: b', {}],
    ['a b: c', {}],
    ['', {}]
  ])('reads %j', (text, values) => {
    expect(process(text).data.pymd.meta).toEqual(values)
    expect(parseMeta(text).values).toEqual(values)
  })

  test('`__proto__` is a key like any other', () => {
    const {meta} = process('__proto__: a\nconstructor: b').data.pymd
    expect(Object.entries(meta)).toEqual([
      ['__proto__', ['a']],
      ['constructor', ['b']]
    ])
    expect(Object.getPrototypeOf(meta)).toBe(Object.prototype)
  })

  test('the header is a node with a position', () => {
    const [header, body] = markdownProcessor(plugins).parse('a: b\r\nc: d\r\n\r\nText').children
    expect(header).toMatchObject({
      type: 'meta',
      position: {start: {offset: 0}, end: {line: 2, column: 5, offset: 10}}
    })
    expect(body.position.start).toEqual({line: 4, column: 1, offset: 14})
  })

  test('a first line that starts with dots is kept', () => {
    expect(String(process('...and so on'))).toBe('<p>...and so on</p>')
  })

  test('the values survive remark-stringify', () => {
    const text = 'A: *b*\n    c\nd:\nd: e\n\nText\n'
    expect(parseMeta(toMarkdown(text, plugins)).values).toEqual({a: ['*b*', 'c'], d: ['', 'e']})
  })

  test.each([
    ['before', [remarkFrontmatter, ...plugins]],
    ['after', [...plugins, remarkFrontmatter]]
  ])('a `---` block is left to remark-frontmatter %s it', (_, both) => {
    const text = '---\na: b\n---\n\nText'
    expect(markdownProcessor(both).parse(text).children[0]).toMatchObject({
      type: 'yaml',
      value: 'a: b'
    })
    expect(process(text, both).data.pymd.meta).toEqual({})
    expect(process('a: b', both).data.pymd.meta).toEqual({a: ['b']})
  })
})

describe('parseMeta', () => {
  test.each([
    ['a: b\n\nBody', 'Body'],
    ['\uFEFFa: b\r\n\r\nBody', 'Body'],
    ['---\na: b\n...\nBody', 'Body'],
    ['a: b\nno key', 'no key'],
    ['a: b', ''],
    ['No header', 'No header'],
    ['---\n\nA rule', '---\n\nA rule']
  ])('the body of %j is %j', (text, body) => {
    expect(text.slice(parseMeta(text).offset)).toBe(body)
  })

  test('takes only strings', () => {
    expect(() => parseMeta(undefined)).toThrow('parseMeta: expected a string, not undefined')
  })
})
