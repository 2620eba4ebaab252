import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {rehypeSafeMode} from '../src/index.js'
import {h, raw, render, renderNodes} from './support.mjs'

const input = '<hr class=a>\n\nb <i>c'

test.each([
  [{}, '<p>[HTML_REMOVED]</p>\n<p>b [HTML_REMOVED]c</p>'],
  [{replacementText: '<no>'}, '<p>&lt;no></p>\n<p>b &lt;no>c</p>'],
  [{mode: 'remove'}, '\n<p>b c</p>'],
  [{mode: 'escape'}, '<p>&lt;hr class=a></p>\n<p>b &lt;i>c</p>']
])('raw HTML with %j', (options, expected) => {
  expect(render(input, [rehypeSafeMode, options])).toBe(expected)
})

test('only blocks get a paragraph in a list item', () => {
  expect(render('- a <i>\n- <hr>', [rehypeSafeMode, {replacementText: 'X'}])).toBe(
    '<ul>\n<li>a X</li>\n<li>\n<p>X</p>\n</li>\n</ul>'
  )
})

test('harmless markup stays', () => {
  const nodes = [
    h('aside', {id: 'fn:a b', className: ['c'], style: 'text-align: left;', dataD: 'e', key: 'f'}),
    h('a', {href: 'tel:1'}),
    h('a', {href: '#fn:a b'}),
    h('img', {src: 'data:image/png;base64,AAAA', width: '1'})
  ]
  expect(renderNodes(nodes, rehypeSafeMode)).toBe(renderNodes(nodes, () => undefined))
})

test('what can run script goes', () => {
  const nodes = [
    h('a', {href: ' Java\nScript:a()', onClick: 'a()', OnFocus: 'a()', '@click': 'a()'}),
    h('a', {href: 'data:image/svg+xml,a', style: 'behavior: url(a); top: expression(a())'}),
    h('iframe', {srcDoc: 'a'}),
    h('script', {}, 'a()'),
    h('b onclick=a()', {})
  ]
  expect(renderNodes(nodes, rehypeSafeMode)).toBe('<a></a><a style=""></a>a()')
})

test('so it does from the table of contents', () => {
  const token = {html: '<em onclick=a()>a</em><iframe src=b>', children: []}
  const toc = '<div class="toc"><a href="#a" onclick=a()>a</a></div>'
  const pymd = {toc, tocTokens: [token]}
  renderNodes([], rehypeSafeMode, new VFile({data: {pymd}}))
  expect(pymd.toc).toBe('<div class="toc"><a href="#a">a</a></div>')
  expect(token.html).toBe('<em>a</em>')
})

test('limits apply', () => {
  expect(() => renderNodes([raw('abc')], [rehypeSafeMode, {maxLength: 2}])).toThrow(/maxLength/)
  expect(() => render('> *a*', [rehypeSafeMode, {maxDepth: 2}])).toThrow(/maxDepth/)
})
