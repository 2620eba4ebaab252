import {mkdirSync, symlinkSync} from 'node:fs'
import {remarkPymd} from '@pymd/markdown'
import {EditedText} from '@pymd/util'
import fc from 'fast-check'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {loadSite, remarkSiteLinks} from '../dist/index.js'
import {joinEdits, lineEdits} from '../src/stages/edits.js'
import {navLines, siteFolder, siteWith} from './support/site.js'

const withPlugin = (stages, docs?, settings = '') =>
  siteWith(settings, docs, {plugins: [{name: 'own', ...stages}]})
const places = (messages) => messages.map(({line, ruleId}) => `${line} ${ruleId}`)

describe('markdown', () => {
  const naming = {markdown: (text) => text.replace('NAME', 'World')}

  test('reaches the title, the page and a pipeline of a host alike', async () => {
    const site = await withPlugin(naming, {'index.md': '---\nkey: NAME\n---\n# Hello NAME'})
    const {html, title, meta} = await site.render('index.md')
    expect([title, site.nav[0].title, meta.key]).toEqual(['Hello World', 'Hello World', 'NAME'])
    const [{sourcePath: path, text: value}] = site.pages
    const file = await unified()
      .use(remarkParse)
      .use(remarkPymd, site.options)
      .use(remarkSiteLinks, {site})
      .use(remarkRehype)
      .use(rehypeStringify)
      .process({path, value})
    expect([String(file).trim(), html]).toEqual(
      Array(2).fill('<h1 id="hello-world">Hello World</h1>')
    )
  })

  test("keeps messages at the page's own lines, through two plugins", async () => {
    const plugins = [
      {name: 'a', markdown: (text) => text.replace('MORE', 'one\n\n[x](x.md)\n\ntwo')},
      {
        name: 'b',
        markdown(text, {report}) {
          report({ruleId: 'own', reason: 'Here', offset: text.indexOf('END')})
          return [{start: 0, end: 0, text: 'First\n\n'}]
        }
      }
    ]
    const site = await siteWith('', {'a.md': '---\na: 1\n---\nMORE\n\n[y](y.md)\n\nEND'}, {plugins})
    expect(places((await site.render('a.md')).messages)).toEqual([
      '8 own',
      '4 missing-target',
      '6 missing-target'
    ])
  })

  test('makes no header of what a plugin puts first', async () => {
    const site = await withPlugin({markdown: (text) => `Note: kept\n\n${text}`}, {'a.md': 'b'})
    expect((await site.render('a.md')).html).toBe('<p>Note: kept</p>\n<p>b</p>')
  })

  test.each([
    [async () => '', /`own` failed in the stage `markdown`: it gave a promise/],
    [() => 5, /must give a text, a list of edits or nothing/],
    [() => [{start: 0, end: 99, text: ''}], /edit from 0 to 99 .* outside the text/]
  ])('refuses %s', async (markdown, error) => {
    await expect((await withPlugin({markdown})).render('index.md')).rejects.toThrow(error)
  })

  test('finds and joins edits without changing their result', () => {
    const text = fc
      .array(fc.constantFrom('a\n', 'b\n', '\n', 'c', 'd\n'))
      .map((all) => all.join(''))
    fc.assert(
      fc.property(text, text, text, (first, second, third) => {
        const edits = joinEdits(first, lineEdits(first, second), lineEdits(second, third))
        expect(new EditedText(first, edits).text).toBe(third)
      }),
      {seed: 1, numRuns: 500}
    )
  })
})

test('what `tree` adds gets ids, a place in the contents and URLs', async () => {
  function tree(root, {files, linkTo, page, parse}) {
    if (page.path !== 'a/b.md') return
    root.children.push(
      ...parse(`Key: value\n\n## More\n[c](${linkTo(files.get('c d.md'), 'x')})`).children
    )
  }
  const site = await withPlugin({tree}, {'a/b.md': '', 'c d.md': ''})
  const {html, tocTokens} = await site.render('a/b.md')
  expect(html).toBe(
    '<p>Key: value</p>\n<h2 id="more">More</h2>\n<p><a href="../../c%20d/#x">c</a></p>'
  )
  expect(tocTokens).toMatchObject([{id: 'more'}])
})

test('pages that ask for one another come to an end', async () => {
  function tree(root, {files, page, outlineOf, titleOf, treeOf}) {
    const other = files.page(page.path === 'a.md' ? 'b.md' : 'a.md')
    const value = `${titleOf(other)} ${[...outlineOf(other).ids][0]} ${treeOf(other).children[0]?.type}`
    root.children.push({type: 'paragraph', children: [{type: 'text', value}]})
  }
  const site = await withPlugin({tree}, {'a.md': '# A', 'b.md': '# B'})
  expect((await site.render('a.md')).html).toContain('<p>B b heading</p>')
})

test('`files` adds, moves and drops files, and declares anchors', async () => {
  function files(all) {
    all.addPage({path: 'made.md', text: '# Made'}).anchors.add('late')
    all.add({path: 'data.json', text: '{}'})
    all.get('a.md').outputPath = '2020/a/index.html'
    all.remove(all.get('gone.md'))
    all.addPage({path: 'out.md', text: '', outputPath: '../out.html'})
  }
  const docs = {'a.md': '[m](made.md#late) [d](data.json) [n](made.md#never)', 'gone.md': ''}
  const site = await withPlugin({files}, docs)
  expect(navLines(site.nav)).toEqual(['A -> 2020/a/', 'Made -> made/'])
  expect((await site.render('a.md')).html).toMatch(/"..\/..\/made\/#late".*"..\/..\/data.json"/)
  expect(await site.outputs()).toEqual([{outputPath: 'data.json', text: '{}'}])
  expect(site.messages.map(({ruleId}) => ruleId)).toEqual(['outside-output'])
  expect(site.checkAnchors().map(({reason}) => reason)).toEqual([expect.stringContaining('#never')])
})

test("a page that only the host can render has the anchors of the host's HTML", async () => {
  const settings = 'markdown_extensions: [{pymdownx.snippets: {check_paths: true}}]'
  const site = await siteWith(settings, {'a.md': '--8<-- "missing.md"'})
  const anchorLinks = ['#here', '#gone'].map((url) => ({url, path: 'a.md'}))
  const found = site.checkAnchors(() => ({html: '<a name="here"></a>', anchorLinks}))
  expect(found.map(({reason}) => reason)).toEqual([expect.stringContaining('#gone')])
})

test('`config`, `nav` and `outputs` run by priority', async () => {
  const section = (title) => (nav) => [{type: 'section', title, children: nav}]
  const plugins = [
    {name: 'a', nav: section('Outer'), config: (config) => void config.extensions.push('smarty')},
    {name: 'b', nav: section('Inner'), priority: {nav: 1}},
    {
      name: 'c',
      outputs: ({files, render}) => [
        {outputPath: 'all.html', text: render(files.page('a.md'))},
        {outputPath: 'a\\..\\..\\x', text: ''}
      ]
    }
  ]
  const site = await siteWith('', {'a.md': '--'}, {plugins})
  expect(navLines(site.nav)).toEqual(['Outer:', '  Inner:', '    A -> a/'])
  expect(await site.outputs()).toEqual([{outputPath: 'all.html', text: '<p>–</p>'}])
  expect(site.messages.map(({ruleId}) => ruleId)).toEqual(['outside-output'])
})

test('a plugin takes the place of a hook or a plugin with its name, and gets its options', async () => {
  const seen = []
  const own = (name) => ({name, config: (_, {options}) => void seen.push(options.values)})
  const settings = 'hooks: [hooks/a.py]\nplugins: [{other: {x: 1, y: 1}}]'
  const options = {plugins: [own('a.py'), own('other')], pluginOptions: {other: {y: 2}}}
  expect((await siteWith(settings, undefined, options)).messages).toEqual([])
  expect(seen).toEqual([{x: 1, y: 2}, {}])
})

test.each([
  [{}, /an object with a `name`/],
  [{name: 'a', on_files() {}}, /Plugin `a`: unknown option `on_files`/],
  [{name: 'a', nav() {}}, /`a` failed in the stage `nav`: it must give a list of entries/],
  [{name: 'a', files: (files) => files.add({path: 'x'})}, /`x` needs `text`, `bytes` or/]
])('names what is wrong with the plugin %o', async (plugin, error) => {
  await expect(siteWith('', undefined, {plugins: [plugin]})).rejects.toThrow(error)
})

test('a plugin reads only inside the project, and what it reads is watched', async () => {
  const folder = siteFolder('', undefined, {
    'in/mkdocs.yml': 'site_name: S',
    'in/docs/a.md': '',
    'in/x': 'x'
  })
  mkdirSync(folder.path('in/.git'))
  symlinkSync(folder.path('mkdocs.yml'), folder.path('in/link'))
  const load = (path) =>
    loadSite(folder.path('in'), {plugins: [{name: 'a', files: (_, {read}) => void read(path)}]})
  expect((await load('x')).watch).toContain(folder.path('in/x'))
  for (const path of ['../mkdocs.yml', 'link']) {
    await expect(load(path)).rejects.toThrow(/is outside the project/)
  }
})
