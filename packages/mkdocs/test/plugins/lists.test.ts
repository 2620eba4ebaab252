import {expect, test} from 'vitest'
import {homeOf} from './text-support.js'

test.each([
  ['sane_lists, mdx_truly_sane_lists', '<ul><li>a<ul><li><p>b</p><p>c</p></li></ul></li></ul>'],
  ['mdx_truly_sane_lists, sane_lists', '<ul><li>a</li><li>b<p>c</p></li></ul>']
])('of %s, the later reads the markers', async (names, expected) => {
  const {html} = await homeOf(`markdown_extensions: [${names}]`, {
    'index.md': '- a\n  - b\n\n    c'
  })
  expect(html.replaceAll('\n', '')).toBe(expected)
})

test.each([
  ['pymdownx.fancylists, mdx_truly_sane_lists', '<ol><li>a</li></ol><p>b. c</p>'],
  ['pymdownx.fancylists, sane_lists', '<ol start="3"><li>a</li></ol><p>b. c</p>'],
  [
    'sane_lists, pymdownx.fancylists',
    '<ol start="3" type="1"><li>a</li></ol><ol start="2" type="a"><li>c</li></ol>'
  ]
])('of %s, the later numbers the lists', async (names, expected) => {
  const {html} = await homeOf(`markdown_extensions: [${names}]`, {'index.md': '3. a\n\nb. c'})
  expect(html.replaceAll('\n', '')).toBe(expected)
})
