import remarkFootnotes, {
  footnotes,
  footnotesFromMarkdown,
  footnotesHtml,
  transformFootnotes
} from '@pymd/remark-footnotes'
import remarkMeta, {meta, metaHtml} from '@pymd/remark-meta'
import remarkSaneLists, {saneLists} from '@pymd/remark-sane-lists'
import remarkToc, {tocFromMarkdown, transformToc} from '@pymd/remark-toc'
import remarkWikilinks, {
  transformWikilinks,
  wikilinks,
  wikilinksFromMarkdown,
  wikilinksHtml
} from '@pymd/remark-wikilinks'
import fc from 'fast-check'
import {toHtml as serialize} from 'hast-util-to-html'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toHast} from 'mdast-util-to-hast'
import {micromark} from 'micromark'
import {gfm, gfmHtml} from 'micromark-extension-gfm'
import remarkGfm from 'remark-gfm'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {normalizeHtml} from './support/html.js'
import {toHtml} from './support/pipeline.js'
import {readFixtures} from './support/read-fixtures.js'

function expectSame(text, {wiki = {}, notes = {}} = {}) {
  const html = micromark(text, {
    allowDangerousHtml: true,
    extensions: [meta(), wikilinks(wiki), footnotes(), saneLists()],
    htmlExtensions: [metaHtml(), wikilinksHtml(wiki), footnotesHtml(notes)]
  })
  const plugins = [remarkMeta, remarkWikilinks(wiki), remarkFootnotes(notes), remarkSaneLists]
  expect(normalizeHtml(html)).toBe(normalizeHtml(toHtml(text, plugins)))
}

describe('micromark gives what the plugins give', () => {
  for (const [name, field] of [
    ['meta'],
    ['wikilinks', 'wiki'],
    ['footnotes', 'notes'],
    ['sane-lists']
  ]) {
    const fixtures = readFixtures(new URL(`../packages/${name}/test/`, import.meta.url))
    test.each(fixtures)(`${name}: $name`, ({input, options}) =>
      expectSame(input, {[field]: options})
    )
  }

  test.each([
    'wiki_base_url: /w/\nwiki_html_class: a "b\n\n[[A b#C d|<e>]] ![[f.png|3x4]] [[Gone]]',
    '![a [[A b]] c](d)\n\n[^1]: e',
    '> a[^1]\n\nb[^1]\n\n[^1]: c[^1]\n\n[^2]:\n\n[^3]: > d',
    '`///Footnotes Go Here///`\n\n*a* ///Footnotes Go Here/// b[^"]\n\nc\n\n[^"]: $& \0 1\0'
  ])('%j', (text) => {
    const pages = {'A b': [{id: 'own', text: 'C d'}]}
    expectSame(text, {wiki: {extended: true, pages}})
  })

  test('generated documents', () => {
    const starts = ['', '', '> ', '    ', '[^1]: ', '[^2]: ', '[^3]: ', '# ']
    const texts = ['a', 'a[^1]', '*b[^2]*', '[^3] [[A b]]', 'Key: value', '///Footnotes Go Here///']
    const line = fc
      .tuple(fc.constantFrom(...starts), fc.constantFrom(...texts), fc.constantFrom('\n', '\n\n'))
      .map((parts) => parts.join(''))
    const document = fc.array(line, {maxLength: 8}).map((lines) => lines.join(''))
    fc.assert(
      fc.property(document, fc.boolean(), (text, useDefinitionOrder) => {
        expectSame(text, {notes: {useDefinitionOrder}})
      }),
      {numRuns: 200, seed: 1}
    )
  })

  test('beside GFM, in either order', () => {
    const text = '| a |\n| - |\n| b[^1] |\n\n- c[^1]\n\nd[^1]\n\n[^1]: ~~e~~'
    const expected = normalizeHtml(toHtml(text, [remarkGfm, remarkFootnotes]))
    for (const order of ['slice', 'toReversed']) {
      const extensions = [gfm(), footnotes()][order]()
      const htmlExtensions = [gfmHtml(), footnotesHtml()][order]()
      expect(normalizeHtml(micromark(text, {extensions, htmlExtensions}))).toBe(expected)
    }
  })
})

test("a header's URL is held to micromark's protocols", () => {
  const options = {extensions: [meta(), wikilinks()], htmlExtensions: [metaHtml(), wikilinksHtml()]}
  const text = 'Title: T\nwiki_base_url: javascript:\n\n[[A]]'
  expect(micromark(text, options)).toBe('<p><a href="" class="wikilink">A</a></p>')
  expect(micromark(text, {...options, allowDangerousProtocol: true})).toContain('"javascript:A/"')
})

describe('the transforms as plain functions', () => {
  const text = '[TOC]\n\n# Café[^1]\n\n[[#Café]] [[A b]] [^2]\n\n[^1]: c ///Footnotes Go Here///'
  const wiki = {extended: true, pages: []}
  const parse = (value) =>
    fromMarkdown(value, {
      extensions: [footnotes(), wikilinks(wiki)],
      mdastExtensions: [footnotesFromMarkdown(), tocFromMarkdown(), wikilinksFromMarkdown(wiki)]
    })

  test('give the page of the plugins, and return their results', () => {
    const tree = parse(text)
    transformFootnotes(tree)
    const {tocTokens} = transformToc(tree, {permalink: true})
    const links = transformWikilinks(tree, wiki)
    const plugins = [remarkFootnotes, remarkToc({permalink: true}), remarkWikilinks(wiki)]
    expect(normalizeHtml(serialize(toHast(tree)))).toBe(normalizeHtml(toHtml(text, plugins)))
    expect([tocTokens[0].id, links[1].name]).toEqual(['cafe', 'A_b'])
  })

  test('warn on a file, if they get one', () => {
    const [tree, file] = [parse(text), new VFile(text)]
    transformFootnotes(tree, {}, file)
    transformWikilinks(tree, wiki, file)
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['undefined', 'missing-page'])
  })

  test('keep the ids of two documents apart without a file', () => {
    const ids = ['a', 'b'].map((note) => {
      const tree = parse(`[^1]\n\n[^1]: ${note}`)
      transformFootnotes(tree, {uniqueIds: true})
      return tree.children[0].children[0].data.hProperties.id
    })
    expect(ids[0]).not.toBe(ids[1])
  })
})
