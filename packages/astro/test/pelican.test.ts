import {EventEmitter} from 'node:events'
import {readdirSync, readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test, vi} from 'vitest'
import {pelican, pelicanLoader} from '../src/index.js'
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
  CATEGORY_SAVE_AS: ''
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
