import {expect, test} from 'vitest'
import {
  htmlProcessor,
  markdownProcessor,
  toHtml,
  toMarkdown
} from '../../../test/support/pipeline.js'
import {onBothParsers} from '../../../test/support/plugin-suite.js'
import remarkAttrList from '../../attr-list/dist/index.js'
import remarkTables from '../../tables/dist/index.js'
import remarkFootnotes from '../src/index.js'

const all = (html, pattern) => Array.from(html.matchAll(pattern), (match) => match[1])
const notes = (labels) => labels.map((label) => `\n\n[^${label}]: Note.`).join('')

onBothParsers('%s', (_, base) => {
  const plugins = [...base, remarkFootnotes]

  test('numbers follow the reading order', () => {
    const text = 'p[^a]\n\n1. *i[^b]*\n\nh | h[^c]\n--|--\n\n> q[^d]\n\np[^e]'
    const html = toHtml(text + notes([...'edcba']), [...plugins, remarkTables])
    expect(all(html, /footnote-ref" href="#fn:.">(\d)/g)).toEqual([...'12345'])
    expect(all(html, /<li id="fn:(.)"/g)).toEqual([...'abcde'])
  })

  test('notes that only other notes reference come next, and unreferenced ones last', () => {
    const text = `x[^a]\n\n[^spare]: See[^c].${notes(['c', 'b'])}\n\n[^a]: See[^b].`
    expect(all(toHtml(text, plugins), /<li id="fn:(\w+)"/g)).toEqual(['a', 'b', 'c', 'spare'])
  })

  test('of two references to a note, the one in fewer containers has the first id', () => {
    const html = toHtml(`> a[^n]\n\nb[^n]${notes(['n'])}`, plugins)
    expect(all(html, /<sup id="([^"]+)"/g)).toEqual(['fnref2:n', 'fnref:n'])
  })

  test('the parsed tree has standard nodes', () => {
    const [paragraph, definition] =
      markdownProcessor(plugins).parse('a[^B c]\n\n[^B c]: d').children
    expect(paragraph.children[1]).toMatchObject({type: 'footnoteReference', identifier: 'B c'})
    expect(definition).toMatchObject({
      type: 'footnoteDefinition',
      label: 'B c',
      position: {start: {offset: 9}, end: {offset: 18}}
    })
  })

  test('mistakes are messages', () => {
    const text =
      '> a &amp; \\[^escaped]\n> b[^nope] c[^d]\n\n[^d]: Old.\n\n[^d]: New.\n\n[^e]: Spare.'
    const file = htmlProcessor(plugins).processSync(text)
    expect(file.messages.map(({name, source, ruleId}) => [name, source, ruleId])).toEqual([
      ['2:4-2:11', 'remark-footnotes', 'undefined'],
      ['6:1-6:11', 'remark-footnotes', 'duplicate'],
      ['8:1-8:13', 'remark-footnotes', 'unused']
    ])
    expect(String(file)).toContain('New.')
    expect(String(file)).not.toContain('Old.')
  })

  test.each([
    'a[^b][^a]\n\n[^a]: One.\n\nMiddle.\n\n[^b]: Two.\n\nEnd.\n',
    '[^a]: Old.\n\n> x[^a]\n>\n> [^a]: New.\n\nEnd.\n',
    'x[^a]\n\n///Footnotes Go Here///\n\n[^a]: One.\n\nEnd.\n',
    '[^a]: One.\n\nSee ///Footnotes Go Here/// for x[^a].\n'
  ])('remark-stringify keeps all in place in %j', (text) => {
    expect(toMarkdown(text, plugins)).toBe(text)
  })

  test("a warning says when an author's id is a footnote's too", () => {
    const text = `# x {#fn:1}\n\n# y {#fn:2}\n\nz[^1]${notes([1])}`
    expect(htmlProcessor([...plugins, remarkAttrList]).processSync(text).messages).toMatchObject([
      {line: 1, ruleId: 'duplicate-id'}
    ])
  })

  test('text beside the place marker stays', () => {
    const html = toHtml(`Notes: ///Footnotes Go Here///\n\nx[^a]${notes(['a'])}`, plugins)
    expect(html).toMatch(/^<p>Notes: <\/p>\n<div class="footnote">/)
  })
})

test('`uniqueIds` differs between documents, and not between runs', () => {
  const idsOf = (text, uniqueIds) =>
    all(toHtml(text + notes(['a']), [remarkFootnotes({uniqueIds})]), /id="([^"]+)"/g)
  expect(idsOf('x[^a]', true)).toEqual(idsOf('x[^a]', true))
  expect(new Set([...idsOf('x[^a]', true), ...idsOf('y[^a]', true)]).size).toBe(4)
  expect(idsOf('x[^a]', 'post')).toEqual(['fnref:post-a', 'fn:post-a'])
})
