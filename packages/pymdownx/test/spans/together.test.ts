import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {markdownProcessor, toHtml, toMarkdown} from '../../../../test/support/pipeline.js'
import {onBothParsers} from '../../../../test/support/plugin-suite.js'
import {markdown} from '../../../markdown/dist/index.js'
import remarkBetterem from '../../src/betterem/index.js'
import remarkCaret from '../../src/caret/index.js'
import remarkEscapeall from '../../src/escapeall/index.js'
import remarkMark from '../../src/mark/index.js'
import remarkSmartsymbols from '../../src/smartsymbols/index.js'
import remarkTilde from '../../src/tilde/index.js'

const spans = [remarkBetterem, remarkCaret, remarkMark, remarkTilde]
const text = (value) => ({type: 'text', value})

onBothParsers('%s', (_, base) => {
  test.each([
    ['==a ~~b *c^d^*~~==', '<mark>a <del>b <em>c<sup>d</sup></em></del></mark>'],
    ['_==a==_ ==_b_==', '<em><mark>a</mark></em> <mark><em>b</em></mark>'],
    ['~~a ==b~~ c==', '~~a <mark>b~~ c</mark>'],
    ['*a ==b* c==', '*a <mark>b* c</mark>'],
    ['==a [b== c](/d)', '==a <a href="/d">b== c</a>'],
    [
      '![==a== b](/c)',
      base.length > 0 ? '<img src="/c" alt="==a== b">' : '<img src="/c" alt="a b">'
    ],
    ['~a\\ b~', '<sub>a\u00A0b</sub>']
  ])('%j reads the same in any order of plugins', (input, html) => {
    const plugins = [...spans, [remarkEscapeall, {nbsp: true}]]
    expect(toHtml(input, [...base, ...plugins])).toBe(`<p>${html}</p>`)
    expect(toHtml(input, [...plugins.toReversed(), ...base])).toBe(`<p>${html}</p>`)
  })

  test('two tildes make the standard node, and one is no strikethrough beside GFM', () => {
    const tree = markdownProcessor([...base, remarkTilde, remarkGfm]).parse('~~a~~ ~b~')
    const types = tree.children[0].children.map(({type}) => type)
    expect(types).toEqual(['delete', 'text', 'subscript'])
  })

  test("with both its options off, tilde leaves GFM's strikethrough alone", () => {
    const plugins = [...base, remarkGfm, [remarkTilde, {delete: false, subscript: false}]]
    expect(toHtml('~~a~~', plugins)).toBe('<p><del>a</del></p>')
  })

  test('what the author typed stays', () => {
    const input = 'a == b, x^2, ~/a, ==c = d==, \\==e==, ~f\\ g~, __h__, \\i, (c) 1st 1/2\n'
    expect(toMarkdown(input, [...base, ...spans, remarkEscapeall, remarkSmartsymbols])).toBe(input)
  })

  test.each(['*****a b***, _c_** d', '_**a b**_, _c d_e d_', 'a 2*3 snake_case ^b^^^^'])(
    'stray markers stay in %j',
    (line) => {
      expect(toMarkdown(line, [...base, ...spans])).toBe(`${line}\n`)
    }
  )

  test.each([
    [[text('* a\n___')], '* a\n___'],
    [[text('*a* __b__')], '*a* __b__'],
    [[{type: 'image', url: 'a', alt: '*b* ==c=='}], '<img src="a" alt="*b* ==c==">'],
    [[text('==a== 2^b^ ~c~')], '==a== 2^b^ ~c~'],
    [[text('==a '), {type: 'inlineCode', value: 'b'}, text('==')], '==a <code>b</code>=='],
    [[{type: 'mark', children: [text('a== b')]}], '<mark>a== b</mark>'],
    [[{type: 'subscript', children: [text('a b')]}], '<sub>a b</sub>']
  ])('made-up nodes %j keep their meaning', (children, html) => {
    const plugins = [...base, ...spans]
    const tree = {type: 'root', children: [{type: 'paragraph', children}]}
    expect(toHtml(markdownProcessor(plugins).stringify(tree), plugins)).toBe(`<p>${html}</p>`)
  })
})

test('on CommonMark, markers that nest without end stay text', () => {
  const html = toHtml(`${'^^a ==b '.repeat(2000)}c${'==^^'.repeat(2000)}`, spans)
  expect(html.match(/a /g)).toHaveLength(2000)
})

test('spans take attribute lists, and symbols go before smarty and into ids', () => {
  const extensions = ['attr_list', 'smarty', 'toc', 'pymdownx.mark', 'pymdownx.smartsymbols']
  expect(markdown('# 1st ==a=={.b} --> c -- d(tm)', {extensions})).toBe(
    '<h1 id="1st-a-c-dtm">1<sup>st</sup> <mark class="b">a</mark> → c – d™</h1>'
  )
})
