import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import remarkPymd, {LimitError, Markdown, markdown} from '../dist/index.js'

const shapes = {
  quotes: (depth) => `${'> '.repeat(depth)}a`,
  bullets: (depth) => `${'- '.repeat(depth)}a`,
  numbers: (depth) => `${'1. '.repeat(depth)}a`,
  brackets: (depth) => `${'['.repeat(depth)}a${']'.repeat(depth)}`,
  images: (depth) => `${'!['.repeat(depth)}a${'](b)'.repeat(depth)}`,
  divs: (depth) => `${'<div>'.repeat(depth)}a${'</div>'.repeat(depth)}`
}
const someKinds = {lists: false, quotes: false, links: false, html: false, emphasis: false}

describe.each([true, false, someKinds])('with dialect: %j', (dialect) => {
  test.each(Object.entries(shapes))('refuses 10,000 nested %s', (_, shape) => {
    expect(() => markdown(shape(10_000), {dialect})).toThrow(new LimitError('maxDepth', 200))
  })

  test.each(Object.entries(shapes))('maxDepth moves the limit for %s', (_, shape) => {
    expect(markdown(shape(8), {dialect, maxDepth: 10})).toContain('a')
    expect(() => markdown(shape(12), {dialect, max_depth: '10'})).toThrow('`maxDepth` (10 levels)')
  })

  test('refuses lists that nest by indentation', () => {
    const text = Array.from({length: 12}, (_, level) => `${'    '.repeat(level)}- a`).join('\n')
    expect(() => markdown(text, {dialect, maxDepth: 10})).toThrow(LimitError)
  })

  test('the preset refuses too', () => {
    const processor = unified().use(remarkPymd, {dialect, maxLength: 999}).use(remarkParse)
    expect(() => processor.parse(shapes.quotes(300))).toThrow('`maxDepth`')
    expect(() => processor.parse('a'.repeat(1000))).toThrow('`maxLength` (999 characters)')
  })

  test.each([
    ['a long rule', '- '.repeat(300)],
    ['markers in code', `~~~\n${'>'.repeat(300)}\n${'<div>'.repeat(300)}\n~~~`],
    ['unmatched brackets', '['.repeat(300)],
    ['siblings', '[a](b) *c*, <p>d '.repeat(300)]
  ])('takes %s', (_, text) => {
    expect(() => markdown(text, {dialect})).not.toThrow()
  })
})

test.each([false, someKinds])('refuses deep emphasis with dialect: %j', (dialect) => {
  const run = '*'.repeat(10_000)
  expect(() => markdown(`${run}a${run}`, {dialect})).toThrow(LimitError)
})

test('a stack overflow under a raised limit names the limit', () => {
  expect(() => markdown(shapes.quotes(20_000), {maxDepth: 1e6})).toThrow(
    /deeper than the call stack allows; the limit `maxDepth` \(1000000 levels\)/
  )
})

test('the limits reach the sanitizer', () => {
  const text = `a ${'<em>'.repeat(250)}b${'</em>'.repeat(250)}`
  expect(() => markdown(text, {extensions: ['bleach']})).toThrow(LimitError)
  expect(markdown(text, {extensions: ['bleach'], maxDepth: 300})).toContain('<em>b</em>')
})

test.each([
  ['pymdownx.highlight', 'pymdownx.superfences'],
  ['pymdownx.highlight(linenums=true, linenums_style=inline)', 'pymdownx.superfences'],
  ['codehilite', 'fenced_code']
])('code with too many colours for the sanitizer is plain, with %s', (...names) => {
  const json = `[${'1,'.repeat(20)}1],\n`.repeat(1000)
  const converter = new Markdown({extensions: [...names, 'bleach(whitelist=pymd)']})
  const html = converter.convert(`~~~json\n2\n~~~\n\n~~~json\n${json}~~~`)
  expect(html).toContain('<span class="mi">2</span>')
  expect(html).toContain(`<code>${json}</code>`)
  expect(converter.messages).toMatchObject([{ruleId: 'highlight-limit', line: 5}])
})

test.each([true, false])('items without end tags do not nest, with dialect: %j', (dialect) => {
  const convert = (text) => markdown(text, {dialect, extensions: ['md_in_html']})
  const list = convert(`<ul markdown="1">\n${'<li markdown="1">*a*\n'.repeat(300)}</ul>`)
  expect(list.match(/<li><em>a<\/em>\s*<\/li>/g)).toHaveLength(300)

  const row = '<tr markdown="1">\n<td markdown="1">*a*\n<td markdown="1">b\n'
  const table = convert(`<table markdown="1">\n${row.repeat(300)}</table>`).replaceAll('\n', '')
  expect(table).toBe(`<table>${'<tr><td><em>a</em></td><td>b</td></tr>'.repeat(300)}</table>`)
})
