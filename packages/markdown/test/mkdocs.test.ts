import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import remarkPymd, {Markdown, markdown, parseMkdocsConfig, readMkdocsConfig} from '../dist/index.js'
import {folderWith} from './support/folder.js'

const defaults = ['toc', 'tables', 'fenced_code']

test("has MkDocs' defaults", () => {
  expect(parseMkdocsConfig('site_name: A')).toEqual({
    options: {extensions: defaults, extensionConfigs: {}, frontMatter: 'mkdocs'},
    warnings: []
  })
})

test('reads Python tags as names, and warns once of each thing left out', () => {
  const {options, warnings} = parseMkdocsConfig(`
site_url: !ENV SITE_URL
shared: &shared {permalink: yes}
markdown_extensions:
  - markdown.extensions.admonition:
  - toc:
      <<: *shared
      slugify: !!python/object/apply:pymdownx.slugs.slugify
        kwds: {case: lower}
  - abbr:
      glossary: {N: Newton}
  - own:
      index: !!python/name:own.index
  - pymdownx.b64
  - own
`)
  expect(warnings).toEqual([
    'Extension `own` is not supported, and is left out',
    'Extension `pymdownx.b64` is not supported, and is left out; let your bundler inline images'
  ])
  expect(options.extensionConfigs.toc.slugify).toMatchObject({case: 'lower'})
  expect(options.extensions).toEqual([...defaults, 'admonition', 'abbr'])
  expect(JSON.parse(JSON.stringify(options))).toEqual(options)
  expect(markdown('# É N', options)).toMatch(
    /^<h1 id="é-n">É <abbr title="Newton">N<\/abbr><a class="headerlink"/
  )
})

test('reads !ENV, and extensions as a map', () => {
  const text = `markdown_extensions:
  smarty: {}
  toc:
    baselevel: !ENV LEVEL
    title: !ENV [UNSET, TITLE, Contents]
    marker: !ENV [UNSET, '[[TOC]]']
    permalink: !ENV UNSET
    slugify: !!python/name:markdown.extensions.toc.slugify_unicode ''`
  const {options, warnings} = parseMkdocsConfig(text, {env: {LEVEL: '2', TITLE: 'Index'}})
  expect([options.extensions, warnings]).toEqual([[...defaults, 'smarty'], []])
  expect(options.extensionConfigs.toc).toMatchObject({
    baselevel: 2,
    title: 'Index',
    marker: '[[TOC]]'
  })
  expect(markdown('# é', options)).toBe('<h2 id="é">é</h2>')
})

test.each(['copyright: "one\ntwo"', 'theme:\n  features: [\n  a,\nb\n]'])(
  'takes %j, as PyYAML does',
  (setting) => {
    const text = `${setting}\nmarkdown_extensions:\n- abbr\n\n# more\n- smarty\nnav: []`
    expect(parseMkdocsConfig(text).options.extensions).toEqual([...defaults, 'abbr', 'smarty'])
  }
)

test('follows INHERIT from a path, and says so when it cannot', () => {
  const child = 'INHERIT: ../base.yml\nmarkdown_extensions:\n  toc: {baselevel: 3}'
  const {path} = folderWith({
    'base.yml': 'markdown_extensions:\n  abbr: {}\n  toc: {baselevel: 2, title: T}',
    'site/mkdocs.yml': child,
    'loop.yml': 'INHERIT: loop.yml',
    'orphan.yml': 'INHERIT: gone.yml'
  })
  expect(readMkdocsConfig(path('site/mkdocs.yml')).options).toMatchObject({
    extensions: [...defaults, 'abbr'],
    extensionConfigs: {toc: {baselevel: 3, title: 'T'}}
  })
  expect(parseMkdocsConfig(child).warnings).toEqual([
    expect.stringContaining('`INHERIT: ../base.yml` is not followed')
  ])
  expect(() => readMkdocsConfig(path('loop.yml'))).toThrow('loop.yml: it inherits from itself')
  expect(() => readMkdocsConfig(path('orphan.yml'))).toThrow('gone.yml: no such file')
})

test.each([
  ['a: [', /not valid YAML or JSON: .* line 1/],
  ['a: 1\nmarkdown_extensions: [toc', /not valid YAML or JSON: .* line 2/],
  ['- a', /must be a map/],
  ['markdown_extensions: toc', /must be a list or a map of extensions/],
  ['markdown_extensions:\n- toc: 3', /options of extension `toc` must be a map/]
])('refuses %j', (text, message) => {
  expect(() => parseMkdocsConfig(text)).toThrow(message)
})

describe.each([true, false])('front matter with dialect: %s', (dialect) => {
  const md = new Markdown({frontMatter: 'mkdocs', dialect, extensions: ['meta', 'footnotes']})
  const yaml = '---\nTitle: "A: b"\n\ntags:\n  - x\n  - 1.10\nsearch: {boost: 2}\n---\n'
  const values = {title: ['A: b'], tags: ['x', '1.10'], search: ['{"boost":"2"}']}

  test.each([
    [`${yaml}text`, '<p>text</p>', values],
    [`\uFEFF${yaml}\ntext`.replaceAll('\n', '\r\n'), '<p>text</p>', values],
    ['---\na: b\n...\nNote: text', '<p>Note: text</p>', {a: ['b']}],
    ['Title: A\n    b\n\ntext', '<p>text</p>', {title: ['A', 'b']}],
    ['Title: A\n# text', '<h1>text</h1>', {title: ['A']}],
    ['Title: A\n---\ntext', '<hr />\n<p>text</p>', {title: ['A']}],
    ['Title: A\n', '', {title: ['A']}],
    ['---\n\ntext\n\n---\n', '<hr />\n<p>text</p>\n<hr />', {}]
  ])('%j', (text, html, meta) => {
    expect([md.convert(text), md.meta, md.messages]).toEqual([html, meta, []])
  })

  test('broken YAML stays in the page, with a warning', () => {
    expect(md.convert('---\na: b: c\n\n---\n')).toContain('a: b: c')
    expect(md.messages).toMatchObject([{ruleId: 'invalid-front-matter'}])
  })

  test('leaves later lines where they are', () => {
    md.convert(`${yaml}\n[^a]`)
    expect(md.messages).toMatchObject([{line: 10}])
  })

  test("'yaml' leaves bare headers alone", () => {
    expect(markdown('Note: a', {frontMatter: 'yaml', dialect})).toBe('<p>Note: a</p>')
    expect(markdown('Note: a', {frontMatter: 'yaml', dialect, extensions: ['meta']})).toBe('')
  })

  test.each([[[]], [[remarkFrontmatter]]])('survives remark-stringify beside %o', (plugins) => {
    const processor = unified()
      .use(remarkParse)
      .use(plugins)
      .use(remarkPymd, {frontMatter: 'mkdocs', dialect})
    const file = processor.use(remarkStringify).processSync(`${yaml}\ntext\n`)
    expect([String(file), file.data.pymd.meta]).toEqual([`${yaml}\ntext\n`, values])
  })
})
