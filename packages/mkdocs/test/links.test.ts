import remarkPymd from '@pymd/markdown'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {remarkSiteLinks} from '../dist/index.js'
import {emptyFiles, siteWith, urlsIn} from './support/site.js'

const others = emptyFiles('index.md', 'a/b c.md', 'a/i.png', '.hidden.md', 'a/é%.md')

async function render(text, settings = '', options?) {
  const site = await siteWith(settings, {...others, 'a/page.md': text}, options)
  const {html, messages} = await site.render('a/page.md')
  return [...urlsIn(html), ...messages.map(({ruleId}) => ruleId)]
}

// The URLs are those of MkDocs 1.6.1.
test.each([
  ['[a](../index.md)', ['../../']],
  ['[a](b%20c.md?q#f) [a](<b c.md#>)', ['../b%20c/?q#f', '../b%20c/']],
  ['[a](page.md) [a](#f)', ['./', '#f']],
  ['![a][r] [a][r]\n\n[r]: ./i.png\n[unused]: gone.md', ['../i.png', '../i.png']],
  ['[a](//x/a.md) [a](mailto:a.md) <a href="b c.md">a</a>', ['//x/a.md', 'mailto:a.md', 'b c.md']],
  ['[a](é%.md)', ['../%C3%A9%25/']],
  ['[a](gone.md)', ['gone.md', 'missing-target']],
  ['[a](../b%20c/)', ['../b%20c/', 'unrecognized-link']],
  ['[a](/index.md)', ['/index.md', 'absolute-link']],
  ['[a](../.hidden.md)', ['../../.hidden/', 'excluded-target']]
])('%j', async (text, expected) => {
  expect(await render(text)).toEqual(expected)
})

test.each([
  ['use_directory_urls: false', '[a](../index.md) ![a](i.png)', ['../index.html', 'i.png']],
  ['validation: {absolute_links: relative_to_docs}', '[a](/a/i.png)', ['../i.png']],
  ['validation: {links: {not_found: ignore}}', '[a](gone.md)', ['gone.md']],
  ['markdown_extensions: [attr_list]', '[a](x){href=i.png}', ['../i.png']]
])('with %s', async (settings, text, expected) => {
  expect(await render(text, settings)).toEqual(expected)
})

describe('under a base', () => {
  test.each([
    ['[a](../index.md#f) ![a](i.png) [a](#f)', ['/new/#f', '/new/a/i.png', '#f']],
    ['[a](../b%20c)', ['/new/a/b%20c/', 'unrecognized-link']],
    ['[a](/old/a/page/) [a](/else/)', ['/new/a/page/', '/else/', 'absolute-link', 'absolute-link']],
    ['![a](gone.png)', ['/new/a/page/gone.png', 'missing-target']],
    ["<a href='../../?a&amp;b'>a</a> <img src=i.png>", ['/new/?a&amp;b', '/new/a/i.png']],
    ['<img srcset="../i.png 1x, //x/i.png 2x">', ['/new/a/i.png 1x, //x/i.png 2x']],
    ['<!-- <img src="i.png"> -->\n\n<script>"<a href="i.png">"</script>', ['i.png', 'i.png']],
    ['<video poster="../i.png" markdown>\n</video>', ['/new/a/i.png']]
  ])('%j', async (text, expected) => {
    const settings = 'site_url: https://example.com/old\nmarkdown_extensions: [md_in_html]'
    expect(await render(text, settings, {base: '/new'})).toEqual(expected)
  })
})

test("remarkSiteLinks resolves in another pipeline, with the host's routes", async () => {
  const text = '# A\n\n[a](../index.md#f) ![a](i.png)\n[b](b%20c)'
  const site = await siteWith('', {...others, 'a/page.md': text})
  const route = ({path}, from) => (path.endsWith('.png') ? `/cdn/${path}?${from.url}` : undefined)
  const processor = unified()
    .use(remarkParse)
    .use(remarkPymd, site.options)
    .use(remarkSiteLinks({site: () => site, route}))
    .use(remarkRehype)
    .use(rehypeStringify)

  const file = processor.processSync({value: text, path: site.page('a/page.md').sourcePath})
  expect(urlsIn(String(file))).toEqual(['/#f', '/cdn/a/i.png?a/page/', '/a/page/b%20c'])
  expect(file.messages).toMatchObject([
    {line: 4, reason: 'Link `b%20c` names no source file; did you mean `b c.md`?'}
  ])
  expect(urlsIn(String(processor.processSync({value: text, path: 'own.md'})))[1]).toBe('i.png')
  expect(processor.processSync(text).messages).toMatchObject([{ruleId: 'missing-path'}])
  expect(() => unified().use(remarkSiteLinks).freeze()).toThrow('option `site` needs')
})

test.each([
  [undefined, ['/d/b/#x', '/d/b/', '/d/b/']],
  [false, ['/d/b#x', '/d/b/', '/d/b/']]
])('with `addsSlash: %s`, links to a page are %j', async (addsSlash, urls) => {
  const docs = {'a.md': '[1](../b#x) [2](../b/) [3](b.md)', 'b.md': ''}
  const site = await siteWith('', docs, {base: '/d/', addsSlash})
  expect(urlsIn((await site.render('a.md')).html)).toEqual(urls)
})
