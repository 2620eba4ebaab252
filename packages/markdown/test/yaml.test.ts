// The values are those of PyYAML 6 and MkDocs 1.6.1.
import {describe, expect, test} from 'vitest'
import {
  entriesOf,
  Markdown,
  mapOf,
  markdown,
  parseMkdocsConfig,
  parseMkdocsYaml,
  readMkdocsSettings,
  splitFrontMatter
} from '../dist/index.js'
import {folderWith} from './support/folder.js'

const optionsOf = (list, env?) => parseMkdocsConfig(`markdown_extensions:\n${list}`, {env}).options

describe('front matter', () => {
  test.each([
    ['a: "one\ntwo"', 'one two'],
    ["a: 'one\n\ntwo'", 'one\ntwo'],
    ['a: [b,\nc]', ['b', 'c']],
    ['a:\n  b: [c\nd, {e: f,\ng: h}\n]', {b: ['c d', {e: 'f', g: 'h'}]}],
    ['a: [yes, No, ON, y, oFF, ~]', [true, false, true, 'y', 'oFF', null]],
    ['a: [010, 08, 0o7, -0x1F, 0b11, 1_000, "1"]', [8, '08', '0o7', -31, 3, 1000, '1']],
    ['a: [1:30, 1.10, .5, 1e3, 1.0e+3, -.inf]', [90, 1.1, 0.5, '1e3', 1000, -Infinity]],
    ['a: 1\na: !!str 2', '2'],
    ['b: &b {c: 1}\na: {<<: *b, d: 2}', {c: 1, d: 2}]
  ])('%j', (yaml, value) => {
    const text = `---\n${yaml}\n---\n\ntext`
    const {meta, body} = splitFrontMatter(text)
    expect([meta.a, body, markdown(text, {frontMatter: 'mkdocs'})]).toEqual([
      value,
      'text',
      '<p>text</p>'
    ])
  })

  const laughs = Array.from({length: 30}, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)
  test.each([
    ['title:\u00A0A', /no-break space \(U\+00A0\).* at line 2/],
    ['a: b\nc:\u00A0d\ne: f', /no-break space \(U\+00A0\).* at line 3/],
    ['a: !ENV B', /unknown tag/],
    [`a0: &a0 x\n${laughs.join('\n')}`, /aliases repeat too much/]
  ])('is text, with a warning that names the cause: %#', (yaml, reason) => {
    const md = new Markdown({frontMatter: 'mkdocs'})
    expect(md.convert(`---\n${yaml}\n---\n`)).toMatch(/^<hr/)
    expect(md.messages).toMatchObject([{reason: expect.stringMatching(reason)}])
  })
})

describe('mkdocs.yml', () => {
  const heading = '<h1 id="a">a</h1>'

  test.each([
    ['  [toc,\nadmonition]', '!!! a ""', '<div class="admonition a"></div>'],
    ['- admonition: false', '!!! a ""', '<div class="admonition a"></div>'],
    ['- toc: {marker: false}', '[TOC]', '<p>[TOC]</p>'],
    [
      '- toc: {permalink: yes, permalink_title: no}',
      '# a',
      '<h1 id="a">a<a class="headerlink" href="#a">¶</a></h1>'
    ],
    ['- toc: {permalink: !ENV [EMPTY, true]}', '# a', heading],
    ['- toc: {permalink: !ENV [LINK, true]}', '# a', heading],
    ['- toc: {permalink: true}\n- toc: {title: T}', '# a', heading],
    ['- meta', '---\ntitle: b: c\n---\n# a', heading],
    ['- meta', '\n---\ntitle: b\n---\n# a', heading],
    ['- meta', '---\n---\n# a', heading],
    ['- meta', '---\ntitle: b\n---\nAuthor: c\n\n# a', heading],
    ['- abbr', '---\ntitle: b\n---\nNote: c', '<p>Note: c</p>'],
    ['- codehilite: {stripnl: false}', '# a', heading]
  ])('%j', (list, text, html) => {
    const output = markdown(text, optionsOf(list, {EMPTY: '', LINK: 'Off'}))
    expect(output).toBe(html)
  })

  test.each([
    ['- toc:\n  permalink: true', /`permalink` stands beside `toc` at line 3; .*indent it further/],
    ['  toc:\n  permalink: true', /at line 3; if it is an option of `toc`, indent it further/],
    ['- toc:\n    permalink:\u00A0true', /no-break space \(U\+00A0\).* at line 3/],
    ['- toc:\n    permalink\u00A0: true', /no-break space \(U\+00A0\).* at line 3/],
    ['- toc:\u00A0\n    permalink: true', /no-break space \(U\+00A0\).* at line 2/],
    ['- abbr\n-\u00A0toc', /no-break space \(U\+00A0\).* at line 3/],
    ['- abbr\nnav\u00A0: []', /no-break space \(U\+00A0\) at line 3/],
    ['- abbr\nnav:\n- Etape\u00A0: a.md\n- @', /bad indentation.* at line 5/],
    ['- toc: {title: !relative $site_dir}', /`!relative` takes/]
  ])('refuses %j', (list, message) => {
    expect(() => optionsOf(list)).toThrow(message)
  })

  test('a value that Python lets pass is a warning, and no error', () => {
    expect(parseMkdocsConfig('markdown_extensions: [toc: {marker: [TOC]}]')).toMatchObject({
      options: {extensionConfigs: {}},
      warnings: ['Option `marker` of `toc` accepts a string, not this list, and is left out']
    })
  })

  test('paths start at the first file, and each setting has its place', () => {
    const {root, path} = folderWith({
      'mkdocs.yml':
        'INHERIT: base/base.yml\ndocs_dir: text\nnav:\n  - É\u00A0:\n      # c\n      - a.md',
      'base/base.yml': `markdown_extensions:
  - pymdownx.snippets:
      base_path:
        - !relative $config_dir
        - !relative $docs_dir/parts
        - !relative`
    })
    const {options, files, placeOf} = readMkdocsSettings(path('mkdocs.yml'))
    expect(options.extensionConfigs['pymdownx.snippets']).toEqual({
      cwd: root,
      base_path: [root, path('text/parts'), '$page_dir']
    })
    expect([
      placeOf(['nav', 0, 'É\u00A0', 0]),
      placeOf(['markdown_extensions', 0, 'none'])
    ]).toEqual([
      {file: files[0], line: 6},
      {file: path('base/base.yml'), line: 2}
    ])
  })
})

describe('the order of keys', () => {
  const keysOf = (map) => entriesOf(map).map(([key]) => key)

  test.each([
    ['b: 1\n2021: 2\n2019:\n7: x', ['b', '2021', '2019', '7']],
    ['{3, 2: a, b, 1: c}', ['3', '2', 'b', '1']],
    ['3: a\n2: b\n3: c', ['3', '2']],
    ['9: &a {5: x, 4: y}\n<<: *a\n1: z', ['9', '5', '4', '1']],
    ['__proto__: a\n1: b', ['__proto__', '1']]
  ])('is as written in %j', (yaml, keys) => {
    expect(keysOf(parseMkdocsYaml(yaml))).toEqual(keys)
  })

  test('outlasts `INHERIT`, a change and a copy', () => {
    const folder = folderWith({
      'base.yml': 'extra: {9: a, 8: b}',
      'mkdocs.yml': 'INHERIT: base.yml\nextra: {7: c, 9: d}'
    })
    const {extra} = readMkdocsSettings(`${folder.root}/mkdocs.yml`).settings
    expect(keysOf(extra)).toEqual(['9', '8', '7'])
    delete extra[8]
    extra[1] = 'e'
    expect(keysOf(mapOf(entriesOf(extra)))).toEqual(['9', '7', '1'])
  })
})

test('`parseMkdocsYaml` knows the tags, and names the line of a mistake', () => {
  expect(parseMkdocsYaml('- !ENV A\r\n- no', {env: {A: '2'}})).toEqual([2, false])
  expect(parseMkdocsYaml('')).toBe(null)
  expect(() => parseMkdocsYaml('a: b\nc: d: e')).toThrow(expect.objectContaining({line: 2}))
})

test('`readMkdocsSettings` takes the folder of snippets, and names unknown extensions', () => {
  const folder = folderWith({'mkdocs.yml': 'markdown_extensions: [pymdownx.snippets, my.own]'})
  const {options, warnings} = readMkdocsSettings(`${folder.root}/mkdocs.yml`, {
    cwd: `${folder.root}/a`
  })
  expect(options.extensionConfigs['pymdownx.snippets']).toEqual({cwd: `${folder.root}/a`})
  expect(warnings).toMatchObject([{extension: 'my.own'}])
})
