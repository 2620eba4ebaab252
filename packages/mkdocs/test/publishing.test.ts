import {existsSync} from 'node:fs'
import {expect, test} from 'vitest'
import {loadSite, writeOutput} from '../dist/index.js'
import {emptyFiles, navLines, siteFolder, siteWith} from './support/site.js'

const redirects = (map) => `plugins: [{redirects: {redirect_maps: ${map}}}]`

test('a redirect is a page at the old URL, also where a page still is', async () => {
  const site = await siteWith(
    redirects('{a/old.md: b.md#c, index.md: b.md}'),
    emptyFiles('index.md', 'b.md')
  )
  const targets = (await site.outputs()).map(({outputPath, text}) => [
    outputPath,
    /url=(.*?)"/.exec(text)[1]
  ])
  expect(targets).toEqual([
    ['a/old/index.html', '../../b/#c'],
    ['index.html', 'b/']
  ])
})

test.each(['../../x.md', 'a/../../x.md', 'a\\..\\..\\x.md'])(
  'no redirect from %s is written',
  async (from) => {
    const site = await siteWith(redirects(`{'${from}': index.md}`))
    expect([site.redirects, await site.outputs()]).toEqual([{}, []])
    expect(site.messages).toMatchObject([{ruleId: 'outside-output', line: 2, fatal: false}])
  }
)

test('nothing is written outside the output folder', async () => {
  const folder = siteFolder('')
  const file = {outputPath: '../x.html', text: ''}
  await expect(writeOutput(folder.path('site'), file)).rejects.toThrow(/not a file inside/)
  expect(existsSync(folder.path('x.html'))).toBe(false)
})

test("the theme's own folder is published, but for its templates", async () => {
  const names = [
    'CNAME',
    'img/logo.svg',
    'both.css',
    'main.html',
    '.icons/a.svg',
    'a.py',
    'README.md'
  ]
  const theme = emptyFiles(...names.map((name) => `theme/${name}`))
  const folder = siteFolder('theme: {custom_dir: theme}', {'both.css': ''}, theme)
  const {files} = await loadSite(folder.path('mkdocs.yml'))
  expect(files.map(({sourcePath}) => sourcePath)).toEqual(
    ['docs/both.css', 'theme/CNAME', 'theme/img/logo.svg'].map((path) => folder.path(path))
  )
})

test.each([
  '[{other: {enabled: false}}, {redirects: {enabled: !ENV [ON, false], redirect_maps: {a.md: index.md}}}]',
  '[{group: {plugins: [other]}}]'
])('the plugins %s are off, with no message', async (plugins) => {
  const site = await siteWith(`plugins: ${plugins}`, undefined, {env: {}})
  expect([site.messages, site.redirects]).toEqual([[], {}])
})

test.each([
  ['P <samp>x</samp>', 'P x'],
  ['<abbr title="t">A</abbr><!-- c -->', 'A'],
  ['Vec<T> and <input>', 'Vec<T> and <input>']
])('the title %s is the text %s', async (title, text) => {
  expect((await siteWith(`nav: [{'${title}': index.md}]`)).nav[0].titleText).toBe(text)
})

test("a map's entries keep their order", async () => {
  const site = await siteWith(
    'nav: [{Years: {2021: b.md, 2019: a.md}}]',
    emptyFiles('a.md', 'b.md')
  )
  expect(navLines(site.nav)).toEqual(['Years:', '  2021 -> b/', '  2019 -> a/'])
})

test('with a sanitizer, titles and the navigation are as safe as the body', async () => {
  const markdown = (options) => ({...options, extensions: [...options.extensions, 'bleach']})
  const nav = `nav: [index.md, {'<b onclick=f()>S</b>': [{L: 'javascript:f()'}]}]`
  const site = await siteWith(
    nav,
    {'index.md': '---\ntitle: <img src=x onerror=f()>\n---'},
    {markdown}
  )
  expect(navLines(site.nav)).toEqual(['&lt;img src=x onerror=f()&gt; -> ', 'S:', '  L -> #'])
  expect((await site.render('index.md')).title).not.toContain('<')
})

test("snippets are found from the project's root too", async () => {
  const config = 'site_name: S\ndocs_dir: ../docs\nmarkdown_extensions: [pymdownx.snippets]'
  const others = {'conf/mkdocs.yml': config, 'part.txt': 'Found'}
  const folder = siteFolder('', {'a.md': '--8<-- "part.txt"'}, others)
  expect((await (await loadSite(folder.path('conf'))).render('a.md')).html).toBe('<p>Found</p>')
})

test.each([
  ['nav: &all\n  - A: *all', /mkdocs\.yml:3: `nav` holds itself through an alias/],
  [
    'repo_url: https://example.com\nedit_uri: "http://["',
    /mkdocs\.yml:3: `edit_uri` must be a URL/
  ],
  [
    'plugins:\n  - redirects:\n      redirect_maps: a',
    /mkdocs\.yml:4: `redirect_maps` must be a map/
  ]
])('%j is refused at its line', async (settings, error) => {
  await expect(siteWith(settings)).rejects.toThrow(error)
})

test('a header that holds itself is cut there', async () => {
  const {pages} = await siteWith('', {'a.md': '---\na: &a [1, *a]\n---'})
  expect(pages[0].meta).toEqual({a: [1, null]})
})

test('a missing file of `auto_append` is one warning, and not one for each page', async () => {
  const settings =
    'markdown_extensions: [{pymdownx.snippets: {auto_append: [gone.md, docs/b.txt]}}]'
  const site = await siteWith(settings, {'a.md': '', 'b.txt': 'B'})
  expect(site.messages).toMatchObject([{ruleId: 'missing-snippet', line: 2}])
  expect(await site.render('a.md')).toMatchObject({html: '<p>B</p>', messages: []})
})
