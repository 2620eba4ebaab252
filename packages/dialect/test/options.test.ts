import {expect, test} from 'vitest'
import {normalizeHtml} from '../../../test/support/html.js'
import {toHtml} from '../../../test/support/pipeline.js'
import remarkDialect, {blockLevelTags, LimitError} from '../src/index.js'

const render = (text, options) => normalizeHtml(toHtml(text, [remarkDialect(options)]))
const commonMark = (text) => normalizeHtml(toHtml(text, []))

const samples = {
  headings: '#No\n\n # Yes\n\ntwo\nlines\n===',
  lists: 'a\n- b\n  - c\n\n3) d\n\n   e',
  html: '<div>\n\n*a*\n\n</div>',
  tabs: '```\na\tb\n```',
  quotes: '> a\n\n> b',
  links: '[a] [b] [c](d e)\n\n[b]: /1\n[b]: /2',
  emphasis: '***a*** *b **c** d*',
  escapes: '\\< a\\\nb',
  code: '``a`\n\n```js title="a"\nb\n```'
}
const allOff = Object.fromEntries(Object.keys(samples).map((kind) => [kind, false]))

test.each(Object.entries(samples))('`%s` can be the only kind that is off, or on', (kind, text) => {
  expect(render(text)).not.toBe(commonMark(text))
  expect(render(text, {[kind]: false})).toBe(commonMark(text))
  expect(render(text, {...allOff, [kind]: true})).toBe(render(text))
  for (const [other, otherText] of Object.entries(samples).filter(([other]) => other !== kind)) {
    expect(render(otherText, {...allOff, [kind]: true}), other).toBe(commonMark(otherText))
  }
})

test.each([
  ['- a\n  - b\n\n\tc', {tabLength: 2}, '<ul><li><p>a</p><ul><li>b</li></ul><p>c</p></li></ul>'],
  ['3. a', {lazyOl: false}, '<ol start="3"><li>a</li></ol>'],
  ['a_b_c', {smartEmphasis: false}, '<p>a<em>b</em>c</p>'],
  ['<x-a>\n*b*\n</x-a>', {blockLevelTags: [...blockLevelTags, 'x-a']}, '<x-a>*b*</x-a>']
])('%j with %j', (text, options, html) => {
  expect(render(text, options)).toBe(normalizeHtml(html))
})

test('the limits can be changed', () => {
  expect(render('> > a', {maxDepth: 2, maxLength: 5})).toContain('a')
  expect(() => render('> > > a', {maxDepth: 2})).toThrow(new LimitError('maxDepth', 2))
  expect(() => render('abcdef', {maxLength: 5})).toThrow(new LimitError('maxLength', 5))
})

test('many lazy lines in deep containers are refused, and as many marked ones are not', () => {
  const quotes = '> '.repeat(100)
  expect(() => render(quotes + 'a\n'.repeat(3000))).toThrow(/too many nested lines.*`maxDepth`/)
  expect(render(`${quotes}a\n`.repeat(3000)).match(/<blockquote>/g)).toHaveLength(100)
})

test('an option of the wrong type throws', () => {
  expect(() => remarkDialect({tabLength: 0})).toThrow(
    'remarkDialect: option `tabLength` accepts an integer from 1 to 32, not 0'
  )
})
