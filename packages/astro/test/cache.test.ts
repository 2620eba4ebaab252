import {pathToFileURL} from 'node:url'
import {unified} from '@astrojs/markdown-remark'
import {expect, test} from 'vitest'
import {mkdocs, mkdocsLoader, pymd} from '../src/index.js'
import {loadProject} from './support.js'

const settings = 'site_name: T\nmarkdown_extensions: [pymdownx.snippets]'
const files = {
  'mkdocs.yml': settings,
  'astro.config.js': "import './plugin.js'",
  'plugin.js': '',
  'package-lock.json': '{}',
  'part.txt': 'Part',
  'data.txt': 'Data',
  'docs/a.md': '# A\n[b](b.md) [c](c.md) DATA "\n\n--8<-- "part.txt"\n\n--8<-- "late.txt"',
  'docs/b.md': '# B'
}
const plugin = {
  name: 'data',
  markdown: (text, {files, read}) =>
    text.replace('DATA', `${read('data.txt')} ${files.page('b.md').meta.key}`)
}

/** Build, and note the pages that were parsed, and those whose HTML was made. */
async function build(changes, {root, entries, mark = '', warns = false, plugins = [plugin]} = {}) {
  const [parsed, made] = [[], []]
  const rehypeNote = (text) => (tree, file) => {
    parsed.push(file.basename)
    if (tree.children.length === 0) return
    made.push(file.basename)
    tree.children.push({type: 'text', value: text})
    if (warns) file.message('From rehype')
  }
  const markdown = {processor: unified({rehypePlugins: [[rehypeNote, mark]]})}
  const options = {config: {markdown}, root, entries}
  const project = await loadProject(changes, [mkdocs({plugins})], mkdocsLoader(), options)
  const pages = [...project.entries.values()].map(({id, data, rendered}) => ({id, data, rendered}))
  pages.sort((a, b) => a.id.localeCompare(b.id))
  return {...project, parsed, made, result: {pages, warnings: project.warnings}}
}

test('a second build makes no HTML, and gives the same pages and warnings', async () => {
  const first = await build(files)
  const second = await build({}, first)
  expect([first.made, second.made]).toEqual([['a.md', 'b.md'], []])
  expect(first.warnings).toHaveLength(2)
  expect(second.result).toEqual(first.result)
})

const both = ['a.md', 'b.md']

test.each([
  ['its text', {'docs/a.md': 'New'}, ['a.md']],
  ['a snippet', {'part.txt': 'New'}, ['a.md']],
  ['a snippet that was missing', {'late.txt': 'New'}, ['a.md']],
  ['the target of a dead link', {'docs/c.md': 'C'}, ['a.md', 'c.md']],
  ['a file that a plugin reads', {'data.txt': 'New'}, ['a.md']],
  ["another page's header", {'docs/b.md': 'Key: new\n\n# B'}, both],
  ['the navigation', {'mkdocs.yml': `${settings}\nnav: [{New: b.md}, a.md]`}, []],
  ['an extension', {'mkdocs.yml': settings.replace(']', ', smarty]')}, both],
  ['the version of a package', {'package-lock.json': '{"new": 1}'}, both],
  ['a module of the configuration', {'plugin.js': '// New'}, both],
  ["a plugin's options", {}, both, 'New']
])('after a change to %s, a build is as a fresh one', async (_, changes, made, mark) => {
  const {root, entries} = await build(files)
  const second = await build(changes, {root, entries, mark})
  expect(second.made).toEqual(made)
  expect(second.result).toEqual((await build({}, {root, mark})).result)
})

const plain = {
  ...files,
  'mkdocs.yml': `site_name: T
validation: {anchors: warn}
markdown_extensions:
  - pymdownx.snippets: {auto_append: [part.txt]}
  - pymdownx.emoji: {emoji_index: !!python/name:material.extensions.emoji.twemoji '', options: {custom_icons: [icons]}}`,
  'icons/a.svg': '<svg></svg>',
  'docs/a.md': '[b](b.md#x) [c](c.md) :own:'
}

test.each([
  ['nothing', {}],
  ['its text', {'docs/a.md': 'New'}],
  ['an appended file', {'part.txt': 'New'}],
  ['the target of a dead link', {'docs/c.md': 'C'}],
  ["another page's anchors", {'docs/b.md': '# X'}],
  ['the icons', {'icons/own.svg': '<svg></svg>'}]
])(
  'without plugins, and after a change to %s, a build is as a fresh one',
  async (name, changes) => {
    const first = await build(plain, {plugins: []})
    const second = await build(changes, {...first, plugins: []})
    expect(second.result).toEqual((await build({}, {root: first.root, plugins: []})).result)
    expect(JSON.stringify(second.result) === JSON.stringify(first.result)).toBe(name === 'nothing')
  }
)

const including = {
  'mkdocs.yml': `site_name: T
markdown_extensions: [{pymdownx.snippets: {base_path: [first, second]}}, mdx_include]`,
  'second/part.txt': 'Part\n\n--8<-- "inner.txt"',
  'docs/a.md': '--8<-- "part.txt"',
  'docs/b.md': '{!late.txt!}'
}

test.each([
  ['nothing', {}, []],
  ['a snippet', {'second/part.txt': 'New'}, ['a.md']],
  ['a folder that is searched earlier', {'first/part.txt': 'New'}, ['a.md']],
  ['a snippet that another one missed', {'second/inner.txt': 'New'}, ['a.md']],
  ['a file that was missing', {'late.txt': 'New'}, ['b.md']]
])('after a change to %s, only pages that looked there are parsed', async (_, changes, parsed) => {
  const first = await build(including, {plugins: []})
  const second = await build(changes, {...first, plugins: []})
  expect(second.parsed).toEqual(parsed)
  expect(second.result).toEqual((await build({}, {root: first.root, plugins: []})).result)
})

test('a page whose snippets come from a function is parsed each time', async () => {
  let text = 'Old'
  const extensionConfigs = {
    'pymdownx.snippets': {files: (path) => (path.endsWith('.txt') ? text : undefined)}
  }
  const load = (given) => loadProject(files, [mkdocs({extensionConfigs})], mkdocsLoader(), given)
  const {root, entries} = await load()
  text = 'New'
  expect((await load({root, entries})).entries.get('a.md').rendered.html).toContain('New')
})

test.each([
  ['HTML', (entry) => Object.assign(entry.rendered, {html: 'Damaged'})],
  ['headings', (entry) => entry.rendered.metadata.headings.pop()],
  ['data', (entry) => Object.assign(entry.data, {title: 'Damaged'})],
  ['body', (entry) => Object.assign(entry, {body: 'Damaged'})],
  ['digest', (entry) => Object.assign(entry, {digest: 'pymd of another release'})]
])('an entry with damaged %s is dropped', async (_, damage) => {
  const first = await build(files)
  const whole = structuredClone(first.result)
  damage(first.entries.get('a.md'))
  const second = await build({}, first)
  expect([second.made, second.result]).toEqual([['a.md'], whole])
})

test('the warning of a rehype plugin comes again', async () => {
  const first = await build(files, {warns: true})
  expect((await build({}, {...first, warns: true})).warnings).toEqual(first.warnings)
})

test("with `pymd()`, a change to a snippet changes Astro's configuration, by which `glob()` goes", async () => {
  const {root, write} = await build(files)
  async function configure() {
    const config = {cacheDir: pathToFileURL(`${root}/cache/`)}
    const integration = pymd({extensions: [['pymdownx.snippets', {cwd: root}]]})
    const project = await loadProject({}, [integration], {load() {}}, {config, root})
    const {processor} = project.config.markdown
    const text = JSON.stringify(processor.options)
    await (await processor.createRenderer({syntaxHighlight: false})).render('--8<-- "part.txt"')
    return text
  }
  await configure()
  const before = await configure()
  expect(await configure()).toBe(before)
  write('part.txt', 'New')
  expect(await configure()).not.toBe(before)
})
