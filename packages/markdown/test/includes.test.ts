import {symlinkSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {Markdown} from '../dist/index.js'
import {folderWith} from './support/folder.js'

const files = {
  'steps.txt': 'wedge\nthrow\ntrim\nfire\n',
  'pair.txt': 'clay\nglaze',
  'outer.md': 'A\n{!pair.txt!}\n',
  'heading.md': '# Kiln\n',
  'loop.md': 'again {!loop.md!}',
  'deep/outer.md': '{!inner.md!}',
  'deep/inner.md': 'inner'
}

function convert(name, text, options = {}, others = []) {
  const markdown = new Markdown({extensions: [[name, options], 'fenced_code', ...others]})
  const html = markdown.convert(text)
  return {html, notes: markdown.messages.map(({line, ruleId}) => `${line} ${ruleId}`)}
}

/** What a text becomes, seen through a fence. */
function expanded(name, text, options = {}) {
  const {html} = convert(name, `~~~\n${text}\n~~~`, {files, ...options})
  return html.replace(/^<pre><code>|\n<\/code><\/pre>$/g, '')
}

describe('markdown_include.include', () => {
  test.each([
    ['a {! pair.txt !} b', {}, 'a clay\nglaze b'],
    ['{!outer.md!}', {}, 'A\nclay\nglaze'],
    ['{!steps.txt!lines=4 1-2}', {}, 'fire\nwedge\nthrow'],
    ['{!inner.md!}', {base_path: 'deep'}, 'inner'],
    ['{!heading.md!}', {headingOffset: 2}, '### Kiln'],
    ['## A\n{!heading.md!}', {inheritHeadingDepth: true}, '## A\n### Kiln']
  ])('%j with %j', (text, options, result) => {
    expect(expanded('markdown_include.include', text, options)).toBe(result)
  })

  test('`throwException` makes a missing file an error', () => {
    const options = {files, throwException: true}
    expect(() => convert('markdown_include.include', '{!no.md!}', options)).toThrow(/`no.md`/)
  })
})

describe('mdx_include', () => {
  test.each([
    ['{!outer.md!}', {}, 'A\nclay\nglaze\n'],
    ['{!- outer.md!}', {}, 'A\n{!pair.txt!}\n'],
    ['{!outer.md [ln:2]!} {!+ outer.md [ln:2]!}', {recurs_local: null}, '{!pair.txt!} clay\nglaze'],
    ['  {!> pair.txt | utf-8 !}', {}, '  clay\n  glaze'],
    ['\\{! pair.txt !}', {}, '{! pair.txt !}'],
    ['{! steps.txt [ln:1-2,4] !}', {}, 'wedge\nthrow\n\n\nfire'],
    ['{! steps.txt [ln:3-2,1.2-2.3] !}', {line_slice_separator: []}, 'trim\nthrow\nedge\nthr'],
    ['{! pair.txt [ln:.3-.1] !}', {}, 'alc\nalg'],
    ['{!deep/outer.md!}', {recursive_relative_path: true}, 'inner'],
    ['{!loop.md!}', {allow_circular_inclusion: true}, 'again again {!loop.md!}'],
    ['{!no.md!}', {truncate_on_failure: false}, '{!no.md!}'],
    ['((pair.txt))', {syntax_left: '\\(\\(', syntax_right: '\\)\\)'}, 'clay\nglaze']
  ])('%j with %j', (text, options, result) => {
    expect(expanded('mdx_include', text, options)).toBe(result)
  })
})

describe.each(['markdown_include.include', 'mdx_include'])('%s', (name) => {
  test("reports at the page's own line", () => {
    const text = '{!steps.txt!}\n\n{!no.md!}\n\n{!loop.md!}\n\n{!https://example.com/a!}'
    const notes = ['3 missing-include', '5 circular-include', '7 missing-include']
    expect(convert(name, text, {files}).notes).toEqual(notes)
  })

  test('bounds growth', () => {
    const bomb = Array.from({length: 30}, (_, at) => [`${at}`, `{!${at + 1}!}\n{!${at + 1}!}`])
    const {html, notes} = convert(name, '{!0!}', {files: {...Object.fromEntries(bomb), 30: 'x'}})
    expect(notes).toEqual(['1 repeat-limit'])
    expect(html.length).toBeLessThan(1e6)
  })

  test('reads the repository, and nothing outside it', () => {
    const folder = folderWith({
      'repo/.git': '',
      'repo/a.md': 'ours',
      'repo/docs/b.md': '',
      'c.md': 'theirs'
    })
    symlinkSync(folder.path('c.md'), folder.path('repo/link.md'))
    const text = `{!../a.md!}\n{!../../c.md!}\n{!../link.md!}\n{!${folder.path('c.md')}!}`
    const {html, notes} = convert(name, text, {cwd: folder.path('repo/docs')})
    expect(html).toBe('<p>ours</p>')
    expect(notes).toHaveLength(3)
  })

  test('reads no disk with a sanitizer', () => {
    const cwd = folderWith({'a.md': 'secret'}).path('.')
    expect(convert(name, '{!a.md!}', {cwd}, ['bleach'])).toEqual({
      html: '',
      notes: ['1 missing-include']
    })
  })
})

describe('markdown_include_variants', () => {
  const code = 'a = 1\nb = 2\nc = 3\nd = 4\n'
  const render = (text, names) => {
    const options = {files: Object.fromEntries(names.map((name) => [name, code]))}
    const blocks = ['tab', 'details', 'admonition'].map((name) => `pymdownx.blocks.${name}`)
    const others = [['mdx_include', options], 'pymdownx.superfences', ...blocks]
    return convert('markdown_include_variants', text, options, others)
  }
  const labelsOf = ({html}) =>
    Array.from(html.matchAll(/<(?:label|summary).*?>(.*?)</g), (match) => match[1])

  test.each([
    [['app_an_py310.py', 'app_py310.py', 'app_an.py']],
    [['app_an_py310/main.py', 'app_py310/main.py', 'app_an/main.py']]
  ])('has a tab for each of %j', (names) => {
    expect(labelsOf(render(`{* ./${names[0]} *}`, names))).toEqual([
      'Python 3.10+',
      '🤓 Other versions and variants',
      'Python 3.8+',
      'Python 3.10+ - non-Annotated'
    ])
  })

  test('shows some lines, and moves their highlights', () => {
    const result = render('{* app.py ln[2:3] hl[3] *}', ['app.py'])
    const [excerpt] = result.html
      .replace(/<span class="hll">/g, '→')
      .replace(/<.*?>/g, '')
      .split('👀')
    expect(excerpt).toContain('# Code above omitted 👆\n\nb = 2\n→c = 3\n\n# Code below omitted 👇')
    expect(labelsOf(result)).toEqual(['Python 3.8+', '👀 Full file preview', 'Python 3.8+'])
  })

  test('warns of a missing file', () => {
    expect(render('a\n\n{* no.py *}', []).notes).toEqual(['3 missing-include'])
  })
})
