import {EventEmitter} from 'node:events'
import {readdirSync, readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test, vi} from 'vitest'
import {pelican, pelicanLoader, pelicanSiteLoader} from '../src/index.js'
import {loadProject} from './support.js'

const files = {
  'content/a.md':
    'Title: A\nDate: 2020-01-02\nTags: t\n\n![i]({static}i.png) ![j]({filename}lost.png)',
  'content/b.md': 'Title: B\nDate: 2020-01-03\nTags: t',
  'content/c.md': 'Title: C\nStatus: draft',
  'content/pages/d.md': 'Title: D',
  'content/i.png': 'image'
}
const settings = {
  PATH: 'content',
  SITEURL: 'https://example.com/blog',
  ARTICLE_URL: '{date:%Y}/{slug}/',
  ARTICLE_SAVE_AS: '{date:%Y}/{slug}/index.html',
  CATEGORY_SAVE_AS: '',
  CATEGORY_FEED_ATOM: null,
  TRANSLATION_FEED_ATOM: null,
  DIRECT_TEMPLATES: ['index']
}

const load = (options, loader = pelicanLoader()) =>
  loadProject(files, [pelican(settings)], loader, options)

test('has an entry for each file that Pelican writes, with links under the base', async () => {
  const {config, entries, warnings} = await load()
  expect([...entries.keys()]).toEqual(['2020/b', '2020/a', 'pages/d', 'index', 'tag/t'])
  expect(config).toMatchObject({
    site: 'https://example.com',
    base: '/blog',
    build: {format: 'directory'}
  })
  expect(entries.get('2020/a').data).toMatchObject({title: 'A', href: '/blog/2020/a/'})
  expect(entries.get('2020/a').rendered.html).toContain('src="/blog/i.png"')
  expect(entries.get('tag/t').data).toMatchObject({
    href: '/blog/tag/t.html',
    articles: ['2020/b', '2020/a']
  })
  expect(warnings).toEqual(['a.md: The link `{filename}lost.png` leads nowhere'])
})

test('a configuration gives lists, links and a menu', async () => {
  const python =
    "PATH = 'content'\nSITEURL = 'https://example.com'\nDEFAULT_PAGINATION = 1\nX = x()"
  const open = (loader) =>
    loadProject(
      {...files, 'pelicanconf.py': python},
      [pelican({config: 'pelicanconf.py', drafts: true})],
      loader
    )
  const {entries, warnings} = await open(pelicanLoader())
  expect(warnings[0]).toMatch(/^pelicanconf.py:4:1: `X` needs Python/)
  expect(entries.has('drafts/c')).toBe(true)
  expect(entries.get('/').data).toMatchObject({
    href: '/',
    articles: ['b'],
    pagination: {next: '/index2.html'}
  })
  expect(entries.get('tags').data.groups).toEqual([{title: 't', href: '/tag/t.html', count: 2}])
  expect(entries.get('a').data.links).toMatchObject({
    tags: [{href: '/tag/t.html'}],
    previous: {title: 'B'}
  })

  const {data} = (await open(pelicanSiteLoader())).entries.get('site')
  expect(data.menu.map(({href}) => href)).toEqual(['/pages/d.html', '/category/misc.html'])
  expect(data.feeds).toMatchObject([{href: '/feeds/all.atom.xml', type: 'application/atom+xml'}])
})

test('`types`', async () => {
  const {entries} = await load({}, pelicanLoader({types: ['page']}))
  expect([...entries.keys()]).toEqual(['pages/d'])
})

test('a build has pages and static files where Pelican had them', async () => {
  const {build, entries, write} = await load()
  for (const id of entries.keys()) write(`dist/${id}/index.html`, id)
  write('dist/index.html', "The project's own")
  const dist = await build()

  const written = readdirSync(dist, {recursive: true}).filter((path) => path.includes('.'))
  expect(
    Object.fromEntries(written.map((path) => [path, readFileSync(join(dist, path), 'utf8')]))
  ).toEqual({
    '2020/a/index.html': '2020/a',
    '2020/b/index.html': '2020/b',
    'feeds/all.atom.xml': expect.stringContaining('src="https://example.com/blog/i.png"'),
    'i.png': 'image',
    'index.html': "The project's own",
    'pages/d.html': 'pages/d',
    'tag/t.html': 'tag/t'
  })
})

test('`astro dev` shows drafts, answers at the old URLs and follows changes', async () => {
  const watcher = Object.assign(new EventEmitter(), {add() {}})
  const {config, entries, warnings, write} = await load({watcher})
  expect(entries.get('drafts/c').data.status).toBe('draft')

  const request = {url: '/blog/pages/d.html?q'}
  const middlewares = {use: (handle) => handle(request, {}, () => {})}
  config.vite.plugins.find(({name}) => name === 'pymd-pelican-urls').configureServer({middlewares})
  expect(request.url).toBe('/blog/pages/d?q')

  rmSync(write('content/b.md', ''))
  watcher.emit('all', 'add', write('content/pages/e.md', 'Title: E'))
  await vi.waitFor(
    () => expect(entries.has('pages/e') && !entries.has('2020/b')).toBe(true),
    10_000
  )
  expect(warnings).toHaveLength(1)
})

test('the loader names the integration that it lacks', async () => {
  await expect(loadProject(files, [], pelicanLoader())).rejects.toThrow('needs `pelican({…})`')
})

test('the home page keeps the id `index` in a project with a route of its own for it', async () => {
  const files = {'content/a.md': 'Title: A\nDate: 2024-01-01', 'src/pages/index.astro': ''}
  const {entries} = await loadProject(files, [pelican({PATH: 'content'})], pelicanLoader())
  expect([entries.has('index'), entries.has('/')]).toEqual([true, false])
})
