import {expect, test} from 'vitest'
import {toHtml, toMarkdown} from '../../../test/support/pipeline.js'
import remarkDialect from '../src/index.js'

test('a tab in a fence becomes spaces in the page, and stays in the text', () => {
  const text = '```\n\ta\tb\n```\n'
  expect(toHtml(text, [remarkDialect])).toBe('<pre><code>    a   b\n</code></pre>')
  expect(toMarkdown(text, [remarkDialect])).toBe(text)
})

test('an arrow in a fence does not end the comment around it', () => {
  const text = '<!--\n```\nA --> B\n```\n-->\n'
  expect(toHtml(text, [remarkDialect])).toBe('<!--\n```\nA --&gt; B\n```\n-->')
  expect(toMarkdown(text, [remarkDialect])).toBe(text)
})

test('tags that are never closed add no depth', () => {
  const plugins = [[remarkDialect, {maxDepth: 5}]]
  expect(toHtml('<center>a'.repeat(9), plugins)).toBe('<center>a'.repeat(9))
  expect(() => toHtml('<div>'.repeat(9) + '</div>'.repeat(9), plugins)).toThrow(/maxDepth/)
})

test('the space that ends a paragraph stays only in an unclosed tag', () => {
  expect(toHtml('<b>a \n\n<i>b</i><br>c ', [remarkDialect])).toBe(
    '<p><b>a </p>\n<p><i>b</i><br>c</p>'
  )
})
