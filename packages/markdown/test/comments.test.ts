import {expect, test} from 'vitest'
import {markdown} from '../dist/index.js'

test.each([
  ['a <!-- `b<` _c_ \\* -->', '<!-- <code>b&lt;</code> _c_ \\* -->'],
  ['a <!-- [*b*][c] -->\n\n[c]: /d', '<!-- <a href="/d"><em>b</em></a> -->'],
  ['a <!-- [<b>](c) -->', '<!-- [<b>](c) -->']
])('%j has the HTML of code and links in its comment', (text, comment) => {
  expect(markdown(text)).toBe(`<p>a ${comment}</p>`)
})

test('links in comments cannot multiply the output', () => {
  const text = `a <!-- ${'[b], '.repeat(500)}-->\n\n[b]: /${'c'.repeat(10_000)}`
  expect(markdown(text).length).toBeLessThan(text.length)
})
