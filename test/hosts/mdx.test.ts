import {compile, evaluate, nodeTypes} from '@mdx-js/mdx'
import remarkPymd, {markdown} from '@pymd/markdown'
import remarkAttrList from '@pymd/remark-attr-list'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeRaw from 'rehype-raw'
import {describe, expect, test} from 'vitest'
import {comparable, options, page, rawHtml} from './page.js'

const remarkPlugins = [[remarkPymd, options]]

async function render(text, settings) {
  const {default: Page} = await evaluate(text, {...runtime, remarkPlugins, ...settings})
  return renderToStaticMarkup(Page({components: {Box: 'section'}}))
}

test.each(['md', 'mdx'])('.%s renders what the library does', async (format) => {
  expect(comparable(await render(page, {format}))).toBe(comparable(markdown(page, options)))
})

test('.md has all the rest too, with rehype-raw', async () => {
  const text = `${rawHtml}\nA {brace}, <https://example.com>.\n{: .lead }\n\n    :::python\n    pass\n`
  const rehypePlugins = [[rehypeRaw, {passThrough: nodeTypes}]]
  const html = await render(text, {format: 'md', rehypePlugins})
  expect(comparable(html)).toBe(comparable(markdown(text, options)))
})

test('the header and the table of contents are on the file', async () => {
  const {meta, tocTokens} = (await compile(page, {remarkPlugins})).data.pymd
  expect([meta, tocTokens[0].id]).toEqual([{title: ['Tides']}, 'high'])
})

test('`## Title {#id}` needs only the one plugin', async () => {
  const html = await render('## Title {#id}', {remarkPlugins: [remarkAttrList]})
  expect(html).toBe('<h2 id="id">Title</h2>')
})

describe('in .mdx', () => {
  test.each([
    ['## A {: #b title="c" }', '<h2 id="b" title="c">A'],
    ['*a*{.b} {1 + 1}', '<em class="b">a</em> 2'],
    ['export const n = 2\n\n!!! note\n    <Box>{n}</Box>', '<section>2</section></div>'],
    ['<Box>\n!!! note\n    a\n</Box>', '<section><div class="admonition note">'],
    ['a | b\n- | -\n{1 + 1} | <Box />', '<td>2</td><td><section></section></td>'],
    ['a[^1]\n\n[^1]: b {1 + 1}', '<li id="fn:1"><p>b 2'],
    ['Text\n{: .lead }', '<p class="lead">Text</p>'],
    ['<Box>\n  # A\n</Box>', '<section><h1 id="a">A'],
    [
      '<Box>\n    <Box>\n        - a\n\n        b\n    </Box>\n</Box>',
      '<section><section><ul>\n<li>a</li>\n</ul><p>b</p></section></section>'
    ],
    ['Term\n:   {1 + 1}', '<dd>2</dd>'],
    ['"a" {"b--c"} \\{d}', '“a” b--c {d}']
  ])('%j works', async (text, html) => {
    expect(await render(text)).toContain(html)
  })
})

describe('the limits in docs/hosts.md', () => {
  test.each([
    ['## Title {key=value}', /value is not defined/],
    ['<https://example.com>', /Unexpected character/],
    ['<!-- comment -->', /Unexpected character/],
    ['a<br>b', /closing tag/],
    ['<<quotes>>', /Unexpected character/]
  ])('%j is an error', async (text, error) => {
    await expect(render(text)).rejects.toThrow(error)
  })

  test.each([
    ['    :::python\n    pass', '<p>:::python\npass</p>'],
    ['<div markdown="1">\n*a*\n</div>', '<div markdown="1"><p><em>a</em></p></div>']
  ])('%j has another meaning', async (text, html) => {
    expect(await render(text)).toBe(html)
  })

  test('without the dialect, an attribute list on a line of its own is an error', async () => {
    const plain = {remarkPlugins: [[remarkPymd, {dialect: false, extensions: ['attr_list']}]]}
    await expect(render('Text\n{: .lead }', plain)).rejects.toThrow(/Could not parse expression/)
  })

  test.each(['md', 'mdx'])('sanitizing is refused in .%s', async (format) => {
    for (const given of [{extensions: ['bleach']}, {safeMode: true}]) {
      const settings = {format, remarkPlugins: [[remarkPymd, given]]}
      await expect(render('a', settings)).rejects.toThrow(/cannot apply/)
    }
  })
})
