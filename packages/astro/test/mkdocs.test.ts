import {EventEmitter} from 'node:events'
import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {unified} from '@astrojs/markdown-remark'
import remarkDirective from 'remark-directive'
import {describe, expect, test, vi} from 'vitest'
import pymd, {mkdocs, mkdocsLoader, mkdocsSiteLoader} from '../src/index.js'
import {loadProject} from './support.js'

const files = {
  'mkdocs.yml': `site_name: Tides
site_url: https://example.com/tides/
nav: [index.md, {Guide: [guide/a b.md]}, {Forum: 'https://example.org/'}]
plugins: [{redirects: {redirect_maps: {old.md: guide/a b.md}}}]
markdown_extensions: [pymdownx.snippets]`,
  'docs/index.md': '# Q & A\n\n[a](<guide/a b.md#x>) <img src="img/a.png"> ![b](lost.png)',
  'docs/guide/a b.md': '---\ndescription: D\n---\n--8<-- "part.txt"',
  'docs/img/a.png': 'image',
  'part.txt': 'host:port'
}

const load = (more, options) =>
  loadProject({...files, ...more}, [mkdocs()], mkdocsLoader(), options)

test('gives each page its data, and links that have the base', async () => {
  const {entries, warnings} = await load()
  expect(entries.get('guide/a b.md')).toMatchObject({
    filePath: 'docs/guide/a b.md',
    data: {
      title: 'A b',
      href: '/tides/guide/a%20b/',
      slug: 'guide/a b',
      description: 'D',
      previous: {title: 'Q & A', href: '/tides/'}
    }
  })
  const {data, rendered} = entries.get('index.md')
  expect(data.slug).toBeUndefined()
  expect(rendered.html).toContain(
    '<a href="/tides/guide/a%20b/#x">a</a> <img src="/tides/img/a.png">'
  )
  expect(warnings).toEqual([expect.stringMatching(/^docs\/index\.md:3:\d+: .*lost\.png/)])
})

test('gives the navigation', async () => {
  const {entries} = await loadProject(files, [mkdocs()], mkdocsSiteLoader())
  expect(entries.get('site').data.nav).toEqual([
    {title: 'Q & A', href: '/tides/'},
    {title: 'Guide', children: [{title: 'A b', href: '/tides/guide/a%20b/'}]},
    {title: 'Forum', href: 'https://example.org/'}
  ])
})

test.each([
  [{}, {site: 'https://example.com', base: '/tides/'}],
  [{base: '/v2'}, {site: 'https://example.com', base: '/v2'}],
  [{site: 'https://example.org'}, {site: 'https://example.org', base: '/'}]
])("takes of `site_url` what Astro's %j leaves open", async (config, expected) => {
  expect((await load({}, {config})).config).toMatchObject(expected)
})

test.each([
  [false, 'guide/README.md', 'guide', 'guide.html', 'guide/index.html'],
  [false, 'tides/index.md', 'tides/index_', 'tides/index_.html', 'tides/index.html'],
  [true, 'C#?.md', 'C_35__63_', 'C_35__63_/index.html', 'C#?/index.html'],
  [true, '404.md', '404', '404.html', '404/index.html']
])(
  'with use_directory_urls %s, moves %s to its old place',
  async (setting, path, slug, from, to) => {
    const {build, config, entries, write} = await load({
      'mkdocs.yml': `site_name: T\nuse_directory_urls: ${setting}`,
      'docs/tides.md': '',
      [`docs/${path}`]: ''
    })
    expect(config.build.format).toBe(setting ? 'directory' : 'file')
    expect(entries.get(path).data.slug).toBe(slug)
    write(`dist/${from}`, 'built')
    expect(readFileSync(join(await build(), to), 'utf8')).toBe('built')
  }
)

test('publishes static files and redirects, and replaces nothing that Astro wrote', async () => {
  const {build, write} = await load({'docs/index.html': 'static'})
  write('dist/index.html', 'page')
  const dist = await build()
  const read = (path) => readFileSync(join(dist, path), 'utf8')
  expect([read('img/a.png'), read('index.html')]).toEqual(['image', 'page'])
  expect(read('old/index.html')).toContain('url=/tides/guide/a%20b/"')
})

test("runs the project's plugins, but neither directives nor `pymd()`", async () => {
  const remarkSign = () => (tree) => void tree.children.push({type: 'text', value: '!'})
  const markdown = {processor: unified({remarkPlugins: [remarkDirective, remarkSign]})}
  const integrations = [pymd({extensions: ['nl2br']}), mkdocs({extensions: ['smarty']})]
  const more = {...files, 'part.txt': 'host:port --\nb'}
  const {entries} = await loadProject(more, integrations, mkdocsLoader(), {config: {markdown}})
  expect(entries.get('guide/a b.md').rendered.html).toBe('<p>host:port –\nb</p>\n!')
})

describe('in development', () => {
  async function watch(more = {'docs/extra.md': ''}, options = {}, refreshContent = undefined) {
    const watcher = Object.assign(new EventEmitter(), {add() {}})
    const project = await loadProject({...files, ...more}, [mkdocs(options)], mkdocsLoader(), {
      watcher,
      refreshContent
    })
    const restarts = []
    watcher.on('change', (path) => restarts.push(path))
    const change = (path, text) => watcher.emit('all', 'change', project.write(path, text))
    return {...project, change, restarts, watcher}
  }

  test('renders only the page whose snippet has changed', async () => {
    const {change, entries} = await watch()
    const home = entries.get('index.md')
    change('part.txt', 'New')
    await vi.waitFor(() => expect(entries.get('guide/a b.md').rendered.html).toContain('New'), 9000)
    expect(entries.get('index.md')).toBe(home)
  })

  test('has Astro save an edited page at once, and asks again while Astro is busy', async () => {
    const calls = []
    const {change, entries} = await watch({}, {}, async ({loaders}) => {
      calls.push([loaders.includes('mkdocs-loader'), entries.get('extra.md').rendered.html])
      if (calls.length > 1) await sleep(20)
    })
    change('docs/extra.md', 'New')
    await vi.waitFor(() => expect(calls).toEqual(Array(2).fill([false, '<p>New</p>'])), 9000)
  })

  test('has all loaders run if that has made Astro empty its store', async () => {
    const calls = []
    const {change, entries} = await watch({}, {}, async ({loaders}) => {
      calls.push(loaders === undefined)
      entries.clear()
      await sleep(20)
    })
    change('docs/extra.md', 'New')
    await vi.waitFor(() => expect(calls).toEqual([false, true]), 9000)
  })

  test('drops a page that is gone', async () => {
    const {entries, watcher, write} = await watch()
    const path = write('docs/extra.md', '')
    rmSync(path)
    watcher.emit('all', 'unlink', path)
    await vi.waitFor(() => expect(entries.has('extra.md')).toBe(false), 9000)
  })

  test('follows the navigation without a restart', async () => {
    const {change, entries, restarts} = await watch()
    change('mkdocs.yml', files['mkdocs.yml'].replace('nav: [index.md', 'nav: [{Start: index.md}'))
    await vi.waitFor(() => expect(entries.get('index.md').data.title).toBe('Start'), 9000)
    expect(restarts).toEqual([])
  })

  test('asks for a restart when another setting changes', async () => {
    const {change, restarts} = await watch()
    change('mkdocs.yml', `${files['mkdocs.yml']}\nuse_directory_urls: false`)
    await vi.waitFor(() => expect(restarts).toHaveLength(1), 9000)
  })

  test("follows another page's header, and what a plugin has read", async () => {
    const plugin = {
      name: 'team',
      markdown: (text, {files, read}) =>
        text.replace('TEAM', `${files.page('a.md').meta.lead} ${read('data/team.txt')}`)
    }
    const more = {'docs/extra.md': 'TEAM', 'docs/a.md': 'Lead: A\n', 'data/team.txt': 'x'}
    const {change, entries} = await watch(more, {plugins: [plugin]})
    const shows = (text) =>
      vi.waitFor(() => expect(entries.get('extra.md').rendered.html).toContain(text), 9000)
    change('docs/a.md', 'Lead: B\n')
    await shows('B x')
    change('data/team.txt', 'y')
    await shows('B y')
  })
})

test('names what is missing', async () => {
  expect(() => mkdocs({confg: 'a.yml'})).toThrow(/unknown option `confg`/)
  await expect(loadProject({}, [mkdocs()], mkdocsLoader())).rejects.toThrow(/no mkdocs\.yml in/)
  await expect(loadProject(files, [], mkdocsLoader())).rejects.toThrow(/need `mkdocs\(\)`/)
})
