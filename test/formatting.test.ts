import remarkPymd from '@pymd/markdown'
import remarkMeta from '@pymd/remark-meta'
import fc from 'fast-check'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'
import {check} from './support/fuzz.js'
import {normalizeHtml} from './support/html.js'
import {anyText, documents, formatters, narrowLists} from './support/mixes.js'
import {markdownProcessor, toHtml, toMarkdown} from './support/pipeline.js'
import {allPlugins, extensionPlugins, remarkDialect} from './support/plugins.js'
import {formatFaults, lostWords} from './support/tree-checks.js'

const bare = markdownProcessor([])

describe.each(formatters)('%s', (name, processor) => {
  // On CommonMark, remark has faults of its own, such as the URL of a link in an image's text.
  function skipHostFaults(text) {
    if (!name.endsWith('CommonMark')) return
    // An image may stand in an extension's content, which is code to remark alone.
    const parts = [text]
    visit(processor.parse(text), 'image', ({position: {start, end}}) => {
      parts.push(text.slice(start.offset, end.offset))
    })
    fc.pre(parts.every((part) => formatFaults(bare, part).length === 0))
  }

  test('no text is lost', () => {
    check(
      fc.property(anyText, (text) => {
        const lost = lostWords(text, String(processor.processSync(text)))
        if (lost.length > 0) skipHostFaults(text)
        expect(lost).toEqual([])
      }),
      100
    )
  })

  test('formatting twice changes nothing more', () => {
    check(
      fc.property(name.startsWith('truly sane') ? narrowLists : documents, (text) => {
        const faults = formatFaults(processor, text)
        if (faults.length > 0) skipHostFaults(text)
        expect(faults).toEqual([])
      }),
      25
    )
  })
})

test("formatting never changes the dialect's page", () => {
  const pageOf = (text) => normalizeHtml(toHtml(text, allPlugins))
  check(
    fc.property(documents, (text) => {
      expect(pageOf(toMarkdown(text, allPlugins))).toBe(pageOf(text))
    }),
    25
  )
})

test('an indented note between two items does not creep to the right', () => {
  expect(toMarkdown('- a[^b]\n\n  [^b]: c\n    d\n\n- e', allPlugins)).toBe(
    '- a[^b]\n\n[^b]: c\n    d\n\n- e\n'
  )
})

describe('a block that has no tidy spelling', () => {
  test.each([
    '+ !!!p ""\n>\n- ',
    '+ 1. \n\n    + ',
    '* \n\n[a]: b\n    c',
    '+ a\n[b]: c\n    d',
    '* a\n    * b\n\n        : c',
    '[^a]:\n\n\n    b',
    '+ \n\n3. _HTML \n- a\n*[HTML]: b'
  ])('keeps its page: %j', (text) => {
    expect(toHtml(toMarkdown(text, allPlugins), allPlugins)).toBe(toHtml(text, allPlugins))
  })

  test('stays as typed, among blocks that are tidied', () => {
    const formatted = toMarkdown('A\n=\n\n+ 1. \n\n    + \n\nB\n=', allPlugins)
    expect(formatted).toBe('# A\n\n+ 1. \n\n    + \n\n# B\n')
  })

  test('is not seen in a note that only moves to another line', () => {
    expect(toMarkdown('A\n=\n\nb[^c]\n\n[^c]: d', allPlugins)).toBe('# A\n\nb[^c]\n\n[^c]: d\n')
  })

  test("does not undo another plugin's change", () => {
    const deepen = () => (tree) => visit(tree, 'heading', (node) => void node.depth++)
    expect(toMarkdown('+ 1. \n\n    + # a', [remarkDialect, deepen])).toContain('## a')
  })
})

test('that check finds a lost word', () => {
  expect(lostWords('1 | a | three a', '1 | a')).toEqual(['three', 'a'])
})

function expectKept(plugins, text) {
  const processor = markdownProcessor(plugins)
  expect(String(processor.processSync(text))).toBe(`${text}\n`)
  expect(processor.stringify(processor.parse(text))).toBe(`${text}\n`)
}

const onBoth = [
  '| a | b |\n| --- | --- |\n| 1 | 2 | three | `four|` |\n| short |',
  'a&nbsp;b &copy; &#x41; \\*c\\*',
  '"a" it\'s -- b --- c... \\"d\\" “e”',
  'Title: A\nTags: b\n    c\nTitle: D\n\ntext',
  '---\nTitle: A\n...\n\ntext',
  '```make\na:\n\tb\n```',
  '3. a\n4. b',
  'a[^1]\n\n[^1]: b\n\nc',
  '<p markdown="1">a\n</b>\nc</p>'
]

const onTheDialect = [
  'R&D, AT&T and &unknown;',
  "[a](/b?c=1&d=2&amp;e) ![f&nbsp;g](/h_(i).png 'J&hellip;')",
  '[a]\n\n[a]: </b?c&amp;d> "E&nbsp;f"',
  '{{ a[0] * b_c_ }} [d][e.f] 1 <2 HTML__',
  'a\n= b\n~ c\n- d',
  'a\tb `c\td`\n\n<pre>\n\te\n</pre>\n\n# f\n\n\tg',
  '``a`` and `` `b` ``',
  '![a](b "")',
  '![a [b](c) `d`](e) ![f [g](h)][i]\n\n[i]: j',
  'a\n</div>\nb',
  '1. a\n1. b',
  '# a\n\n    b\nc',
  '- a\n* \n- b',
  '- - a\n  b\n    - c',
  '- !!! note\n    a',
  '- a\n  b\n\n- c\n    d',
  '<div>\n\n```\na\n```\n\n</div>'
]

describe('what the author typed stays', () => {
  test.each([...onBoth, ...onTheDialect])('on the dialect: %j', (text) =>
    expectKept(allPlugins, text)
  )

  test.each([...onBoth, 'A\n:       code'])('on CommonMark: %j', (text) =>
    expectKept(extensionPlugins, text)
  )

  test('a line ending under nl2br', () => {
    expectKept([[remarkPymd, {extensions: ['nl2br']}]], 'a\nb  \nc')
  })
})

describe('what a plugin has changed is written so that it reads back', () => {
  const editing = (type, change) => () => (tree) => visit(tree, type, (node) => void change(node))
  const set = (type, fields) => editing(type, (node) => Object.assign(node, fields))
  const define = ({children}) => children.push({type: 'definition', identifier: '1', url: 'u'})
  const emphasis = {type: 'emphasis', children: [{type: 'text', value: 'c'}]}

  test.each([
    ['text', 'a', set('text', {value: '*R&D* &amp;'}), '\\*R&D\\* &#38;amp;'],
    ['a removed node', '*a*# b', editing('paragraph', (node) => node.children.shift()), '\\# b'],
    [
      'an added node',
      'a*b ',
      editing('paragraph', (node) => node.children.push(emphasis)),
      'a\\*b*c*'
    ],
    ['an added definition', 'a[1]', editing('root', define), 'a\\[1]\n\n[1]: u'],
    ['a URL', '[a](b)', set('link', {url: 'c'}), '[a](c)'],
    ['an image', '![a](b)', set('image', {alt: 'c'}), '![c](b)'],
    ['a definition', '[a]: b', set('definition', {title: 'c'}), '[a]: b "c"'],
    ['code', '`a`', set('inlineCode', {value: '`b'}), '`` `b ``']
  ])('%s', (_, text, plugin, formatted) => {
    expect(toMarkdown(text, [remarkDialect, plugin])).toBe(`${formatted}\n`)
    expect(toHtml(formatted, [remarkDialect])).toBe(toHtml(text, [remarkDialect, plugin]))
  })

  test("a list's start", () => {
    expect(toMarkdown('3. a', [remarkDialect, set('list', {start: 7})])).toBe('7. a\n')
  })

  test("a header's values, under their keys as typed", () => {
    const plugin = set('meta', {values: {title: ['B', 'C'], tags: ['d']}})
    expect(toMarkdown('Title: A', [remarkMeta, plugin])).toBe('Title: B\n    C\ntags: d\n')
  })
})
