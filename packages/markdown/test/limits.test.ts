import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import remarkPymd, {LimitError, markdown} from '../dist/index.js'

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
