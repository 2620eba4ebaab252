import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import mkdocs from '../src/index.js'
import {onRequest} from '../src/middleware.js'
import {loadStarlight} from './support.js'

test("gives Starlight the site's settings, under the user's own", async () => {
  const settings = `site_description: D
repo_url: https://gitlab.com/a/b
theme: {name: material, language: zh, favicon: img/i.png}`
  const own = {title: 'Own', customCss: ['./a.css']}
  const {given} = await loadStarlight(settings, {'img/i.png': ''}, own)
  expect(given).toMatchObject({
    title: 'Own',
    description: 'D',
    favicon: '/img/i.png',
    locales: {root: {lang: 'zh-CN'}},
    social: [{icon: 'gitlab', href: 'https://gitlab.com/a/b'}]
  })
  expect(given.customCss.slice(-2)).toEqual([expect.stringMatching(/features.*\.css$/), './a.css'])
})

test('makes the sidebar of the nav, and gives a page its old URL in the head', async () => {
  const settings = `site_url: https://example.com/t/
nav: [{A: [{B: [é.md]}, {Report: r.html}]}, {Out: /out/}]`
  const {given} = await loadStarlight(settings, {'é.md': '# E', 'r.html': ''})
  expect(given.sidebar).toMatchObject([
    {
      label: 'A',
      collapsed: false,
      items: [
        {label: 'B', collapsed: true, items: [{label: 'E', link: '/%C3%A9/'}]},
        {attrs: {'data-href': '/t/r.html'}}
      ]
    },
    {attrs: {'data-href': '/out/'}}
  ])

  const starlightRoute = {
    entry: {rendered: {metadata: {frontmatter: {pymdHref: '/t/r.html'}}}},
    head: [{attrs: {rel: 'canonical', href: ''}}]
  }
  onRequest({site: new URL('https://example.com'), locals: {starlightRoute}})
  expect(starlightRoute.head[0].attrs.href).toBe('https://example.com/t/r.html')
})

test.each([
  ['', 'README.md', 'index'],
  ['', 'A b/README.md', 'A b'],
  ['', 'index/index.md', 'index/index'],
  ['use_directory_urls: false', 'a/index.md', 'a'],
  ['use_directory_urls: false', 'a/reindex.md', 'a/reindex']
])('with %j, %s has the id %s', async (settings, path, id) => {
  expect([...(await loadStarlight(settings, {[path]: ''})).entries.keys()]).toEqual([id])
})

test('passes on only the front matter that means the same', async () => {
  const header = `title: 1.5
template: home.html
draft: true
description: [a]
hide: [toc]
search: {exclude: true}
starlight: {banner: {content: B}}`
  const {entries} = await loadStarlight('', {'index.md': `---\n${header}\n---`})
  const {meta, head, ...data} = entries.get('index').data
  expect(meta.template).toBe('home.html')
  expect(head).toEqual([{tag: 'title', content: '1.5 | Tides'}])
  expect(data).toEqual({
    title: '1.5',
    editUrl: true,
    prev: false,
    next: false,
    tableOfContents: false,
    pagefind: false,
    banner: {content: 'B'}
  })
})

test('publishes an icon, and only the libraries that pages use', async () => {
  const {build} = await loadStarlight('markdown_extensions: [pymdownx.arithmatex]', {'a.md': '$x$'})
  const dist = await build()
  const paths = ['favicon.svg', '_pymd/mathjax/input/tex/extensions/mhchem.js', '_pymd/mermaid']
  expect(paths.map((path) => existsSync(join(dist, path)))).toEqual([true, true, false])
})

test('names what is wrong with its arguments', () => {
  expect(() => mkdocs({title: 'T'})).toThrow(/as in `mkdocs\(starlight\)`/)
  expect(() => mkdocs(() => {}, 'a.yml')).toThrow(/options must be an object/)
})
