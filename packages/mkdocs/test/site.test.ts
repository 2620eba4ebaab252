// URLs, titles and navigation are those that MkDocs 1.6.1 gives for the same files.
import {execFileSync} from 'node:child_process'
import {symlinkSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {describe, expect, test} from 'vitest'
import {loadSite} from '../dist/index.js'
import {emptyFiles, navLines, siteFolder, siteWith} from './support/site.js'

const paths = (files) => files.map(({path}) => path)

describe('files', () => {
  const docs = emptyFiles(
    'README.md',
    'a b (1).md',
    'v1.2.markdown',
    '한글/index.md',
    'raw/index.html',
    'X.MD'
  )

  test.each([
    [true, ['', 'a%20b%20%281%29/', 'v1.2/', '%ED%95%9C%EA%B8%80/'], ['X.MD', 'raw/']],
    [
      false,
      ['index.html', 'a%20b%20%281%29.html', 'v1.2.html', '%ED%95%9C%EA%B8%80/index.html'],
      ['X.MD', 'raw/index.html']
    ]
  ])('with use_directory_urls: %s', async (flag, pages, files) => {
    const site = await siteWith(`use_directory_urls: ${flag}`, docs)
    expect([site.pages, site.files].map((all) => all.map(({url}) => url))).toEqual([pages, files])
  })

  test('index.md wins over README.md, unless it is excluded', async () => {
    const both = emptyFiles('README.md', 'index.md', 'a/README.md', 'a/index.md')
    const site = await siteWith('exclude_docs: a/index.md', both)
    expect(paths(site.pages)).toEqual(['index.md', 'a/README.md'])
    expect(site.messages).toMatchObject([{ruleId: 'same-url'}])
  })

  test('two pages at one URL are a warning', async () => {
    const {messages} = await siteWith('', emptyFiles('a.md', 'a/index.md'))
    expect(messages).toMatchObject([{reason: 'It is hidden, since `a/index.md` has the same URL'}])
  })

  test('are excluded by patterns, and drafts on request', async () => {
    const settings = `exclude_docs: |
  # A comment
  *.py
  old/
  !old/keep.md
  !.well-known
draft_docs: _*.md`
    const all = emptyFiles(
      '.a.md',
      '.well-known/a',
      '_d.md',
      'A.PY',
      'b/a.py',
      'b/templates/a.md',
      'old/a.md',
      'old/keep.md',
      'templates/a.md'
    )
    const site = await siteWith(settings, all)
    expect(paths(site.pages)).toEqual(['b/templates/a.md', 'old/keep.md'])
    expect(paths(site.files)).toEqual(['A.PY', '.well-known/a'])
    const {pages, nav} = await siteWith(settings, all, {drafts: true})
    expect([pages[0].path, pages[0].isDraft, nav[0].title]).toEqual(['_d.md', true, 'B'])
  })

  test('what cannot be read is a message, and the rest loads', async () => {
    const {path} = siteFolder('', {
      'bad.md': Buffer.from('a\né', 'latin1'),
      'wide.md': Buffer.from('\uFEFF# É\r\n', 'utf16le')
    })
    execFileSync('mkfifo', [path('docs/pipe.md')])
    symlinkSync('.', path('docs/loop'))
    symlinkSync('gone', path('docs/dangling.md'))
    const site = await loadSite(path('mkdocs.yml'))
    expect(navLines(site.nav)).toEqual(['Bad -> bad/', 'É -> wide/'])
    expect(site.messages.map(({file, line, fatal}) => [file, line, fatal])).toEqual([
      [path('docs/dangling.md'), undefined, true],
      [path('docs/pipe.md'), undefined, true],
      [path('docs/bad.md'), 2, true]
    ])
    await expect(site.render('bad.md')).rejects.toThrow('bad.md: Line 2 is not valid UTF-8')
    await expect(site.render('gone.md')).rejects.toThrow('gone.md: the site has no such page')
  })
})

describe('nav', () => {
  test('is made of the folders', async () => {
    const docs = emptyFiles(
      'z_z.md',
      'index.md',
      'My-API.md',
      'a-b/c.md',
      'a-b/README.md',
      'a_b/d/e.md',
      'no.md',
      '😀.md',
      '（.md'
    )
    expect(navLines((await siteWith('not_in_nav: /no.md', docs)).nav)).toEqual([
      'Home -> ',
      'My API -> My-API/',
      'Z z -> z_z/',
      '（ -> %EF%BC%88/',
      '😀 -> %F0%9F%98%80/',
      'A b:',
      '  Index -> a-b/',
      '  C -> a-b/c/',
      '  D:',
      '    E -> a_b/d/e/'
    ])
  })

  test('names a no-break space that hides a title', async () => {
    const {messages} = await siteWith('nav:\n  - Home:\u00A0index.md')
    expect(messages[0]).toMatchObject({line: 3, reason: expect.stringContaining('U+00A0')})
  })

  test('is read in all its forms', async () => {
    const nav = `nav:
  - ./a.md
  - 2024:
      - index.md
      - B: b.md
      - Empty: []
  - Map: {Again: b.md, File: c d.pdf}
  - Site: https://example.com/
  - Root: /x/
  - gone.md`
    const site = await siteWith(nav, emptyFiles('index.md', 'a.md', 'b.md', 'c d.pdf', 'e.md'))
    expect(navLines(site.nav)).toEqual([
      'A -> a/',
      '2024:',
      '  Index -> ',
      '  B -> b/',
      '  Empty:',
      'Map:',
      '  B -> b/',
      '  File -> c%20d.pdf',
      'Site -> https://example.com/',
      'Root -> /x/',
      'null -> gone.md'
    ])
    expect(site.page('index.md')).toMatchObject({previous: {url: 'a/'}, next: {title: 'B'}})
    expect(site.page('a.md')).not.toHaveProperty('previous')
    expect(site.messages.map(({ruleId, line}) => [ruleId, line])).toEqual([
      ['absolute-link', 10],
      ['missing-nav-target', 11],
      ['not-in-nav', undefined]
    ])
  })
})

test.each([
  ['---\ntitle: Header\n---\n# Heading', 'Header', 'Header'],
  ['Title: One\n    two\n\n# Heading', 'One two', 'One two'],
  ['# *Q* & `<A>` {#id}', 'Q &amp; &lt;A&gt;', 'Q & <A>'],
  ["# It's &copy; “x”", 'It&rsquo;s &copy; “x”', 'It’s © “x”'],
  ['[r]: x\n\n[A][r] ![b](c)[^1] <img alt="d">\n===\n\n[^1]: n', 'A b', 'A b'],
  ['<!-- c -->\n\n# Heading', 'Page', 'Page'],
  ['<h1>Raw</h1>', 'Page', 'Page'],
  ['## Heading', 'Page', 'Page']
])('the title of %j', async (text, title, titleText) => {
  const settings = 'markdown_extensions: [attr_list, footnotes, smarty, toc: {permalink: true}]'
  const site = await siteWith(settings, {'page.md': text})
  expect([await site.render('page.md'), site.nav[0]]).toMatchObject([{title, titleText}, {title}])
})

test('a page has its header, its body and what it includes', async () => {
  const text = '---\nDraft: yes\ndate: 2024-01-02\ntags: [a,\nb]\n---\n\n# A\n\n--8<-- "part.txt"\n'
  const {root, path} = siteFolder(
    'markdown_extensions: [pymdownx.snippets]\nwatch: [src]',
    {'a.md': text},
    {'part.txt': '[b](a.md)'}
  )
  const site = await loadSite(pathToFileURL(root))
  const meta = {Draft: true, date: '2024-01-02', tags: ['a', 'b']}
  expect(site.pages).toMatchObject([{text, meta, body: '# A\n\n--8<-- "part.txt"\n'}])
  expect(await site.render(path('docs/a.md'))).toMatchObject({
    html: '<h1 id="a">A</h1>\n<p><a href="./">b</a></p>',
    url: 'a/',
    meta,
    tocTokens: [{id: 'a'}],
    includes: [path('part.txt')]
  })
  expect(site.watch).toEqual([path('mkdocs.yml'), path('docs'), path('src')])
})

test.each([
  [
    'repo_url: https://github.com/a/b',
    'GitHub',
    'https://github.com/a/b/edit/master/docs/a%20b.md'
  ],
  [
    'repo_url: https://git.example.com/a\nedit_uri: ?p=docs',
    'Git',
    'https://git.example.com/a?p=docs/a%20b.md'
  ],
  ['edit_uri_template: https://example.com/{path_noext!q}', undefined, 'https://example.com/a%20b'],
  ['repo_url: https://gitlab.com/a\nedit_uri: ""', 'GitLab', undefined]
])('edit links for %j', async (settings, name, url) => {
  const site = await siteWith(settings, emptyFiles('a b.md'))
  expect([site.repoName, site.pages[0].editUrl]).toEqual([name, url])
})

test('a configuration in another encoding is refused', async () => {
  const {root} = siteFolder('', {}, {'mkdocs.yml': Buffer.from('site_name: é', 'latin1')})
  await expect(loadSite(root)).rejects.toThrow(/line 1 is not valid utf-8; save the file as UTF-8$/)
})

test('redirects are data, and other plugins and hooks are only named', async () => {
  const site = await siteWith(`hooks: [hook.py]
plugins:
  - search
  - search
  - redirects:
      redirect_maps:
        old/a.md: index.md#a
        old/README.md: https://example.com/
        b.md: gone.md`)
  expect(site.redirects).toEqual({'old/a/': '#a', 'old/': 'https://example.com/'})
  expect(site.messages.map(({ruleId, line}) => [ruleId, line])).toEqual([
    ['unsupported-plugin', 4],
    ['unsupported-hook', 2],
    ['missing-redirect-target', 10]
  ])
})

test.each([
  ['docs_dir: gone', /yml:2: `docs_dir` is .*gone, which is not a folder/],
  ['site_url: example.com', /yml:2: `site_url` must be a URL/],
  ['validation:\n  anchors:\u00A0warn', /yml:2: `validation` must be a map.*no-break space/],
  ['use_directory_urls: maybe', /yml:2: .*must be true or false/],
  ['nav:\n  - A:\n  - b.md', /yml:3: `A` must be a path, a URL or a list, not null/],
  ['nav:\n  - A: a.md\n    B: b.md', /yml:4: `B` stands beside `A`/],
  ['validation:\n  links:\n    anchors: loud', /yml:4: `anchors` must be warn or info or ignore/],
  ['markdown_extensions:\n  - toc:\n      level: 2', /yml:4: .*unknown option `level`/]
])('refuses %j', async (settings, message) => {
  await expect(siteWith(settings)).rejects.toThrow(message)
})

test('a page keeps a replacement character of its own, and loses its byte-order mark', async () => {
  const site = await siteWith('', {'a.md': '\uFEFF# \uFFFD', 'b.md': '\uFEFF# b'})
  expect(site.pages.map(({text}) => text)).toEqual(['# \uFFFD', '# b'])
})
