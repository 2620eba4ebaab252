import {compile} from '@mdx-js/mdx'
import remarkPymd from '@pymd/markdown'
import remarkAbbr from '@pymd/remark-abbr'
import remarkAttrList from '@pymd/remark-attr-list'
import remarkDefList from '@pymd/remark-def-list'
import remarkMeta from '@pymd/remark-meta'
import remarkSmarty from '@pymd/remark-smarty'
import remarkOurToc from '@pymd/remark-toc'
import fc from 'fast-check'
import remarkBreaks from 'remark-breaks'
import remarkLintNoDuplicateDefinitions from 'remark-lint-no-duplicate-definitions'
import remarkLintNoUnusedDefinitions from 'remark-lint-no-unused-definitions'
import remarkRetext from 'remark-retext'
import remarkSmartypants from 'remark-smartypants'
import remarkToc from 'remark-toc'
import retextEnglish from 'retext-english'
import stripMarkdown from 'strip-markdown'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {check} from './support/fuzz.js'
import {normalizeHtml} from './support/html.js'
import {anyText, formatters} from './support/mixes.js'
import {htmlProcessor, markdownProcessor, toHtml, toMarkdown} from './support/pipeline.js'
import {onBothParsers} from './support/plugin-suite.js'
import {allPlugins, remarkDialect} from './support/plugins.js'
import {treeFaults, treesFaults} from './support/tree-checks.js'

const expectHtml = (actual, expected) => expect(normalizeHtml(actual)).toBe(normalizeHtml(expected))
const eachOf = (type, visitor) => () => (tree) => visit(tree, type, (node) => void visitor(node))

test.each(formatters)('trees are valid, with ordered and nested positions: %s', (_, processor) => {
  check(
    fc.property(anyText, (text) => {
      expect(treesFaults(processor, text)).toEqual([])
    }),
    100
  )
})

test('that check finds what it is meant to', () => {
  const text = '- a\n\nb'
  const tree = markdownProcessor([]).parse(text)
  const [list, paragraph] = tree.children
  list.children.push(paragraph)
  tree.children = [paragraph, {...list, marker: undefined}]
  expect(treeFaults(tree, text)).toEqual([
    'list at 1: starts before the end of paragraph',
    'list at 1: non-specced property `marker` should be JSON',
    'paragraph at 3: may not be in list',
    'paragraph at 3: is not inside list'
  ])
})

describe('a list with wrapped and unwrapped items', () => {
  const text = '- a *b*c\n- d\n\n- e'

  test('has its `<p>` item by item', () => {
    expectHtml(
      toHtml(text, [remarkPymd]),
      '<ul><li>a <em>b</em>c</li><li><p>d</p></li><li><p>e</p></li></ul>'
    )
  })

  test('shows each item to a visitor', () => {
    const lines = []
    toHtml(text, [remarkPymd, eachOf('listItem', ({position}) => lines.push(position.start.line))])
    expect(lines).toEqual([1, 2, 4])
  })

  test('goes through strip-markdown', () => {
    expect(toMarkdown(text, [remarkPymd, stripMarkdown])).toBe('a bc\n\nd\n\ne\n')
  })
})

test.each([
  ['a list', '- a\n\n[x]: y\n\n- b'],
  ['a sublist', '- a\n\n    - b\n\n[x]: y\n\n    - c'],
  ["an item's blocks", '- a\n\n[x]: y\n\n    b'],
  ['a list, for a note', '- a[^x]\n\n[^x]: y\n\n    z\n\n- b'],
  ['a list in a quote', '> - a\n>\n> [x]: y\n>\n> - b'],
  ['a quote', '> a\n\n*[x]: y\n\n> b'],
  ['a definition list', 'A\n:   a\n\n[x]: y\n\nB\n:   b'],
  ['an admonition', '!!! note\n    a\n\n[x]: y\n\n    b']
])('a definition amid %s keeps the source order, which remark-retext needs', async (_, text) => {
  const processor = markdownProcessor(allPlugins)
  expect(treesFaults(processor, text)).toEqual([])
  const formatted = await processor().use(remarkRetext, unified().use(retextEnglish)).process(text)
  expect(String(formatted)).toBe(`${text}\n`)
})

test.each(['- a\n[x]: y\nb', '    a\n\n[x]: y\n\n    b'])('so does one amid %j', (text) => {
  expect(treesFaults(markdownProcessor(allPlugins), text)).toEqual([])
  expectHtml(toHtml(toMarkdown(text, allPlugins), allPlugins), toHtml(text, allPlugins))
})

onBothParsers("after another plugin's edit of a text, %s", (_, base) => {
  const edit = (change) =>
    eachOf('text', (node) => Object.assign(node, {value: change(node.value)}))

  test('remark-smartypants leaves the escapes where they were', () => {
    expect(toMarkdown('Wait... \\*this\\*', [...base, remarkAbbr, remarkSmartypants])).toBe(
      'Wait… \\*this\\*\n'
    )
  })

  test.each([
    ['a longer start', (value) => `"So" ${value}`, '“So” a “b” "c" d'],
    ['a shorter start', (value) => value.slice(6), '"c" d'],
    ['other letters', (value) => value.toUpperCase(), 'A “B” "C" D'],
    ['no quotes', (value) => value.replaceAll('"', ''), 'a b c d']
  ])('escaped quotes stay straight with %s', (_, change, shown) => {
    const html = toHtml('a "b" \\"c\\" d', [edit(change), ...base, remarkSmarty])
    expect(html).toBe(`<p>${shown}</p>`)
  })

  test('an escaped brace opens no attribute list', () => {
    const plugins = [edit((value) => value.replace('...', '…')), ...base, remarkAttrList]
    expect(toHtml('# a... \\{#b}', plugins)).toBe('<h1>a… {#b}</h1>')
  })
})

test.each([{permalink: true}, {anchorlink: true, permalink: '#', permalinkLeading: true}])(
  'remark-toc copies no link of %j into its entries',
  (options) => {
    const html = toHtml('# Contents\n\n# A *b*', [[remarkOurToc, options], remarkToc])
    expect(html).toContain('<li><a href="#a-b">A <em>b</em></a></li>')
    expect(html).toContain('<a href="#a-b" class="headerlink" title="Permanent link">')
  }
)

test('a visitor of `permalink` nodes can still edit the link', () => {
  const hide = eachOf('permalink', ({data}) => Object.assign(data.hProperties, {hidden: true}))
  for (const others of [[], [remarkToc]]) {
    const plugins = [remarkOurToc({permalink: true}), ...others, hide]
    expect(toHtml('# A', plugins)).toContain(' hidden>¶</a>')
  }
})

test('remark-lint sees a duplicate definition as that, and the last one wins', () => {
  const text = '[a]\n\n[a]: /one "One"\n\n[a]: /two\n'
  const plugins = [remarkDialect, remarkLintNoDuplicateDefinitions, remarkLintNoUnusedDefinitions]
  const file = htmlProcessor(plugins).processSync(text)
  expect(file.messages).toMatchObject([{ruleId: 'no-duplicate-definitions', line: 5}])
  expect(String(file)).toBe('<p><a href="/two">a</a></p>')
  expect(toMarkdown(text, plugins)).toBe(text)
})

test('remark-breaks adds no break between a block and bare text', () => {
  const [text, plugins] = ['A\n:   # b\n    c\n    d', [remarkDialect, remarkDefList, remarkBreaks]]
  expectHtml(toHtml(text, plugins), '<dl><dt>A</dt><dd><h1>b</h1>c<br>\nd</dd></dl>')
  expect(toMarkdown(text, plugins)).toBe('A\n:   # b\n    c  \n    d\n')
})

onBothParsers('where the host has taken the front matter, %s', (_, base) => {
  const render = (value, data) => htmlProcessor([...base, remarkMeta]).processSync({value, data})

  test.each([{matter: {title: 'A'}}, {astro: {frontmatter: {title: 'A'}}}])(
    'the first line stays with %j',
    (data) => expect(String(render('Note: keep this.', data))).toBe('<p>Note: keep this.</p>')
  )

  test('a header is still read if there was none to take, or it was left in', () => {
    expect(render('Title: A', {matter: {}}).data.pymd.meta).toEqual({title: ['A']})
    expectHtml(String(render('---\ntitle: A\n---\nb', {matter: {title: 'A'}})), '<p>b</p>')
  })
})

test.each([true, false])(
  "an MDX expression's source is in no entry, dialect: %s",
  async (dialect) => {
    const remarkPlugins = [[remarkPymd, {dialect, extensions: ['toc']}]]
    const file = await compile('## Setup {/* todo */}\n\n## <B>A {b}</B>', {remarkPlugins})
    expect(file.data.pymd.tocTokens).toMatchObject([
      {id: 'setup', name: 'Setup', html: 'Setup'},
      {id: 'a', name: 'A', html: 'A'}
    ])
  }
)

test.each([
  ['remark-dialect', `${'[a],'.repeat(1000)}\n\n[a]: ${'x'.repeat(50_000)}`],
  ['remark-abbr', `${'A '.repeat(20_000)}\n\n*[A]: ${'"a'.repeat(20_000)}`],
  ['remark-toc', '[TOC]\n\n'.repeat(600) + '# a\n'.repeat(600)]
])('%s draws on the budget for what it repeats', (source, text) => {
  const file = htmlProcessor(allPlugins).processSync(text)
  expect(file.messages).toMatchObject([{source, ruleId: 'repeat-limit'}])
  expect(file.value.length).toBeLessThan(3_000_000)
})
