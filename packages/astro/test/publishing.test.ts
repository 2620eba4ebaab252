import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {mkdocs, mkdocsLoader} from '../src/index.js'
import {loadProject} from './support.js'

const load = (settings, files, options?) =>
  loadProject(
    {'mkdocs.yml': `site_name: T\n${settings}`, ...files},
    [mkdocs(options)],
    mkdocsLoader()
  )
const read = (...path) => readFileSync(join(...path), 'utf8')

test.each([
  ['site_dir: public', {'public/old/index.html': ''}, []],
  ['', {'public/index.html': '<meta name="generator" content="mkdocs-1.6.1">'}, []],
  ['site_dir: public/site', {'public/site/index.html': '', 'public/own.txt': ''}, ['own.txt']]
])('with %j, an old build is not copied over the new one', async (settings, files, kept) => {
  const {build, config} = await load(settings, {'docs/a.md': '', ...files})
  expect(existsSync(config.publicDir)).toBe(false)
  const dist = await build()
  const paths = Object.keys(files).map((path) => path.slice('public/'.length))
  expect(paths.filter((path) => existsSync(join(dist, path)))).toEqual(kept)
})

test('any other `public` folder stays as it is', async () => {
  const {config} = await load('', {'docs/a.md': '', 'public/index.html': 'Own'})
  expect(read(config.publicDir.pathname, 'index.html')).toBe('Own')
})

test("publishes neither Astro's files among the pages, nor MDX as source", async () => {
  const names = ['a.md', 'a.css', 'content.config.js', 'pages/b.astro', 'c.mdx']
  const files = Object.fromEntries(names.map((name) => [`src/${name}`, '']))
  const {build, warnings} = await load('docs_dir: src', files)
  const dist = await build()
  expect(names.filter((name) => existsSync(join(dist, name)))).toEqual(['a.css'])
  expect(warnings).toEqual([expect.stringMatching(/^src\/c\.mdx: It is left out/)])
})

test('a redirect takes the place of a page that still exists', async () => {
  const settings = 'plugins: [{redirects: {redirect_maps: {a.md: b.md}}}]'
  const {build, write} = await load(settings, {'docs/a.md': '', 'docs/b.md': ''})
  write('dist/a/index.html', 'page')
  expect(read(await build(), 'a/index.html')).toContain('url=/b/"')
})

test('both sitemaps have the true URLs', async () => {
  const settings = 'site_url: https://example.com/t/\nuse_directory_urls: false'
  const {build, write} = await load(settings, {'docs/g/a.md': '', 'docs/g/index.md': ''})
  const routes = ['g', 'g/a', 'own'].map(
    (path) => `<url><loc>https://example.com/t/${path}</loc></url>`
  )
  write('dist/sitemap-0.xml', routes.join(''))
  const dist = await build()
  for (const name of ['sitemap-0.xml', 'sitemap.xml']) {
    expect(read(dist, name).match(/(?<=<loc>https:\/\/example.com\/t\/)[^<]*/g)).toEqual([
      'g/index.html',
      'g/a.html',
      'own.html'
    ])
  }
})

const dead = {'docs/a.md': '# A\n[x](x.md) [y](#y) [a](#a) <a href="raw/">r</a>'}

test('a strict site fails for what MkDocs would fail for, and lists it', async () => {
  const settings = 'strict: true\nvalidation: {anchors: warn}\nhooks: [a.py]'
  const {message} = await load(settings, dead).catch((error) => error)
  expect(message.split('\n')).toEqual([
    'The site is `strict`, and has 2 warnings:',
    expect.stringMatching(/a\.md:2:1: Link `x\.md`/),
    expect.stringMatching(/a\.md:2:11: Link `#y` names an anchor/)
  ])
})

test('without `strict`, they are warnings', async () => {
  const {warnings} = await load('strict: true\nvalidation: {anchors: warn}', dead, {strict: false})
  expect(warnings.map((text) => /`(.*?)`/.exec(text)[1])).toEqual(['x.md', 'raw/', '#y'])
})
