import {describe, expect, test} from 'vitest'
import {entriesOf, markdown, readMkdocsSettings} from '../dist/index.js'
import {folderWith} from './support/folder.js'

const read = (text, name = 'zensical.toml', others = {}) =>
  readMkdocsSettings(folderWith({[name]: text, ...others}).path(name))

describe('zensical.toml', () => {
  test('has default extensions, unless it lists any or none', () => {
    const {options, warnings} = read('[project]\nsite_name = "A"')
    expect(warnings).toEqual([])
    expect(markdown('==a==\n\n```mermaid\nb\n```', options)).toBe(
      '<p><mark>a</mark></p>\n<pre class="mermaid"><code>b</code></pre>'
    )
    const none = read('[project]\nmarkdown_extensions = {}')
    expect(none.options.extensions).toEqual(['toc', 'tables', 'fenced_code'])
  })

  test('joins dotted names, and reads functions', () => {
    const {options, warnings, placeOf} = read(`[project.markdown_extensions]
pymdownx.blocks.tab.alternate_style = true
"pymdownx.mark" = {}
toc.slugify = {object = "pymdownx.slugs.slugify", kwds = {case = "lower"}}

[[project.markdown_extensions.zensical.extensions.preview.configurations]]`)
    expect(options.extensions.slice(3)).toEqual(['pymdownx.blocks.tab', 'pymdownx.mark'])
    expect(markdown('# Né', options)).toBe('<h1 id="né">Né</h1>')
    expect(warnings).toMatchObject([{extension: 'zensical.extensions.preview'}])
    expect(placeOf(warnings[0].path).line).toBe(6)
  })

  test("draws Lucide's icons as outlines", () => {
    const {options} = read('[project]', 'zensical.toml', {
      'node_modules/lucide-static/package.json': '{}',
      'node_modules/lucide-static/icons/dot.svg':
        '<!-- a -->\n<svg\n  width="24"\n  fill="none"\n>\n  <circle r="1" />\n</svg>\n'
    })
    expect(markdown(':lucide-dot:', options)).toBe(
      '<p><span class="twemoji"><svg style="fill:none"><circle r="1"></circle></svg></span></p>'
    )
  })

  test('knows the line and the order of each setting', () => {
    const {settings, placeOf} = read(`[project] # [a]
copyright = """
nav = [\\"""
"""
nav = [
  'a.md', # "
  {"B. \\u0043" = [
    {2021 = "c.md", 2019 = "d.md"},
  ]},
]
extra.since = 2020-01-02
[[project.theme.palette]]
[[project.theme.palette]]
[project.theme.palette.toggle]
name = "x"`)
    const paths = [
      ['nav', 0],
      ['nav', 1, 'B. C', 0, '2019'],
      ['extra', 'since'],
      ['theme', 'palette', 1, 'toggle', 'name']
    ]
    expect(paths.map((path) => placeOf(path).line)).toEqual([6, 8, 11, 15])
    expect(entriesOf(settings.nav[1]['B. C'][0]).map(([key]) => key)).toEqual(['2021', '2019'])
    expect(settings.extra).toEqual({since: '2020-01-02'})
  })

  test.each([
    ['[project]\nsite_name = A', /zensical\.toml: not valid TOML: .* at line 2$/],
    ['project = 1', /`project` must be a table, not 1/],
    ['[project.markdown_extensions]\n\ntoc = 1', /must be a map, not 1 at line 3/]
  ])('refuses %j', (text, error) => {
    expect(() => read(text)).toThrow(error)
  })
})

describe('the old `pages`', () => {
  test('is `nav`, with its lines', () => {
    const {settings, placeOf} = read('site_name: A\npages:\n- a.md\n- B: b.md', 'mkdocs.yml')
    expect(settings).toEqual({site_name: 'A', nav: ['a.md', {B: 'b.md'}]})
    expect(placeOf(['nav', 1, 'B']).line).toBe(4)
  })

  test('may be rows', () => {
    const rows = "[[a.md], [b.md, B], [c.md, S, C], [d.md, S, D], [e.md, '**HIDDEN**']]"
    expect(read(`pages: ${rows}`, 'mkdocs.yml').settings.nav).toEqual([
      'a.md',
      {B: 'b.md'},
      {S: [{C: 'c.md'}, {D: 'd.md'}]}
    ])
  })
})
