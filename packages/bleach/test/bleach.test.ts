import {readFileSync} from 'node:fs'
import {LimitError} from '@pymd/util'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {testFixtures} from '../../../test/support/fixtures.js'
import {normalizeHtml} from '../../../test/support/html.js'
import rehypeBleach, {clean, createSanitizer, defaultTags, pymdWhitelist} from '../src/index.js'
import {h, raw, render, renderNodes} from './support.mjs'

testFixtures(import.meta.url, (input, options) => render(input, [rehypeBleach, options]))

describe('rehypeBleach', () => {
  test('takes both call forms', () => {
    expect(render('<u>a</u>', rehypeBleach({strip: true}))).toBe('<p>a</p>')
    expect(render('<u>a</u>', [rehypeBleach, {strip: true}])).toBe('<p>a</p>')
  })

  test('names a wrong option', () => {
    expect(() => rehypeBleach({strip_comments: true})).toThrow(/rehypeBleach: unknown option/)
    expect(() => clean('', {tags: 'a'})).toThrow(/clean: option `tags` accepts a list/)
    expect(() => clean(undefined)).toThrow(/clean: the input must be a string/)
    expect(() => createSanitizer()('<p>')).toThrow(/must be a hast root/)
  })

  test('filters what attribute lists add', () => {
    const properties = {href: 'javascript:a()', onClick: 'a()', ONFOCUS: 'a()', className: ['x']}
    expect(renderNodes([h('a', properties, 'a')], [rehypeBleach, pymdWhitelist])).toBe(
      '<a class="x">a</a>'
    )
  })

  test('a tag left open in raw HTML cannot swallow what follows', () => {
    const nodes = [raw('<a title="'), h('p', {}, '" onclick="a()">')]
    expect(renderNodes(nodes, rehypeBleach)).toBe('&lt;a title="<p>" onclick="a()"></p>')
  })

  test('sanitizes the table of contents', () => {
    const entry = (children) => ({name: 'a &lt; b', html: '<em onclick=a()>a</em><u>', children})
    const pymd = {toc: '<a href="#a" onclick=a()>a</a>', tocTokens: [entry([entry([])])]}
    renderNodes([], rehypeBleach, new VFile({data: {pymd}}))

    const safe = {name: 'a &lt; b', html: '<em>a</em>&lt;u&gt;'}
    expect(pymd).toMatchObject({
      toc: '<a href="#a">a</a>',
      tocTokens: [{...safe, children: [safe]}]
    })
  })

  test('pymdWhitelist is JSON, and passes the markup of every extension', () => {
    const html = readFileSync(new URL('fixtures/extensions.html', import.meta.url), 'utf8')
    const whitelist = JSON.parse(JSON.stringify(pymdWhitelist))
    expect(normalizeHtml(renderNodes([raw(html)], [rehypeBleach, whitelist]))).toBe(
      normalizeHtml(html)
    )
  })

  test('the defaults cannot be changed', () => {
    expect(() => defaultTags.push('script')).toThrow(TypeError)
  })
})

describe('createSanitizer', () => {
  test('keeps positions and data, and leaves its input alone', () => {
    const position = {start: {line: 1, column: 1}, end: {line: 1, column: 2}}
    const code = {...h('code', {id: 'a'}, 'a'), position, data: {meta: 'b'}}
    const tree = {type: 'root', children: [code]}
    const copy = structuredClone(tree)
    expect(createSanitizer()(tree).children).toEqual([{...code, properties: {}}])
    expect(tree).toEqual(copy)
  })

  test('keeps only the content of nodes that are not HTML', () => {
    const jsx = {type: 'mdxJsxFlowElement', name: 'Run', children: [h('p', {}, 'a')]}
    const tree = {type: 'root', children: [{type: 'mdxjsEsm', value: 'run()'}, jsx]}
    expect(createSanitizer()(tree).children).toEqual([h('p', {}, 'a')])
  })
})

describe('clean', () => {
  const any = {attributes: () => true}
  const svg = {...any, tags: ['svg', 'a', 'use', 'set', 'linearGradient', 'path']}
  const image = {...any, tags: ['img']}

  test.each([
    ['<i>a</i><h1>b</h1>', {}, '<i>a</i>&lt;h1&gt;b&lt;/h1&gt;'],
    ['<style><b>a</b></style>', {}, '&lt;style&gt;<b>a</b>&lt;/style&gt;'],
    ['if a <b c="d', {}, 'if a &lt;b c="d'],
    ['I </3 you > me <', {}, 'I &lt;/3 you &gt; me &lt;'],
    ['?a=1&copy=2 &copy; &notit;', {}, '?a=1&amp;copy=2 © &amp;notit;'],
    ['a\0b\u0007c\r\nd', {}, 'ab?c\nd'],
    ['<p>a</p><p>b</p>', {strip: true}, 'a\nb'],
    ['<scr<u>ipt>a()', {strip: true}, 'ipt&gt;a()'],
    ['<!--<b> & c-->', {stripComments: false}, '<!--&lt;b&gt; &amp; c-->'],
    ['<pre>\n\na</pre><pre>\nb</pre>', {tags: ['pre']}, '<pre>\n\na</pre><pre>b</pre>'],
    ['<template><b id=a>', {tags: ['template', 'b']}, '<template><b></b></template>'],
    ['<style>a > b {} <i></style>', {tags: ['style']}, '<style>a > b {} &lt;i></style>'],
    ['<plaintext>a', {tags: ['plaintext']}, '&lt;plaintext&gt;a'],
    ['<table><tr><td>', {tags: ['table', 'tr', 'td']}, '<table><tr><td></td></tr></table>'],
    ['<a><table><a>', {tags: ['a', 'table']}, '<a></a><a></a><table></table>'],
    ['<a href="HTTP://a.example">', {}, '<a href="HTTP://a.example"></a>'],
    ['<a href=" jav&#9;ascript:a()">', {}, '<a></a>'],
    ['<a href="http://a"><a href="#b:c">', {protocols: []}, '<a></a><a href="#b:c"></a>'],
    ['<img srcset="a,b:c.png 1x, http://d 2x">', {...image, protocols: ['ftp']}, '<img>'],
    ['<img srcset="/a,b:c 1x, http://d 2x">', image, '<img srcset="/a,b:c 1x, http://d 2x">'],
    ['<img srcset="a.png 1x,ftp://b 2x">', image, '<img>'],
    ['<img constructor=a __proto__=b classname=c data-d=e>', image, '<img data-d="e">'],
    ['<svg><a xlinkhref="javascript:a()">', svg, '<svg><a></a></svg>'],
    ['<svg><set to="javascript:a()">', svg, '<svg><set></set></svg>'],
    ['<svg><use href=/a#b /><use href=#b>', svg, '<svg><use></use><use href="#b"></use></svg>'],
    ['<svg><path fill=url(/a) mask=url(#b)>', svg, '<svg><path mask="url(#b)"></path></svg>'],
    [
      '<svg viewbox="0 0 1 1"><lineargradient/>',
      {...svg, attributes: {svg: ['viewBox']}},
      '<svg viewBox="0 0 1 1"><linearGradient></linearGradient></svg>'
    ]
  ])('%j with %j', (input, options, expected) => {
    expect(clean(input, options)).toBe(expected)
  })

  test('a list for a tag adds to `*`, and a function replaces it', () => {
    const b = (name, value, tag) => `${tag} ${name} ${value}` === 'b title x&y'
    const attributes = {'*': ['id'], i: ['title'], b}
    expect(clean('<i id=a title=b lang=c></i><b id=a title="x&amp;y"></b>', {attributes})).toBe(
      '<i id="a" title="b"></i><b title="x&amp;y"></b>'
    )
  })

  test.each([
    ['COLOR: red !important;top:0', 'COLOR: red !important;'],
    ['top: "; color: red"; color: blue', 'color: blue;'],
    ['color; color: red !; color: rgb(0 0 0)', 'color: rgb(0 0 0);'],
    ['color: red; background: "open', 'color: red;'],
    ['color: expression(a())', ''],
    ['background: url(/a;b.png)', 'background: url(/a;b.png);'],
    ['background: url(java\\73 cript:a)', ''],
    ['background: image-set("ftp://a" 1x)', ''],
    ['background: image-set(var(--a))', ''],
    [`color: ${'('.repeat(40)}${')'.repeat(40)}`, '']
  ])('style %j', (style, expected) => {
    const options = {attributes: ['style'], styles: ['color', 'background']}
    expect(clean(`<b style='${style}'></b>`, options)).toBe(`<b style="${expected}"></b>`)
  })
})

describe('limits', () => {
  const divs = '<div>'.repeat(10_000)

  test('deep nesting is refused, whether its tags are allowed or not', () => {
    expect(() => clean(divs)).toThrow(LimitError)
    expect(() => clean(divs, pymdWhitelist)).toThrow(/maxDepth/)
    expect(() => render(divs, rehypeBleach)).toThrow(/maxDepth/)

    let node = h('p', {})
    for (let depth = 0; depth < 10_000; depth++) node = h('div', {}, node)
    expect(() => createSanitizer()({type: 'root', children: [node]})).toThrow(/maxDepth/)
  })

  test('they are exact, and can be changed', () => {
    expect(clean('<b><i>a', {maxDepth: 2, maxLength: 7})).toBe('<b><i>a</i></b>')
    expect(() => clean('<b><i>a', {maxDepth: 1})).toThrow(/maxDepth/)
    expect(() => clean('<b><i>a', {maxLength: 6})).toThrow(/maxLength/)
    expect(() => render('*abc*', [rehypeBleach, {maxLength: 4}])).toThrow(/maxLength/)
    expect(clean('<b>'.repeat(300), {maxDepth: 300})).toHaveLength(300 * '<b></b>'.length)
  })

  test('tags that are text do not nest', () => {
    expect(clean('Set<T> '.repeat(1000))).toBe('Set&lt;T&gt; '.repeat(1000))
  })

  test('markup that multiplies itself is refused', () => {
    const input = `<li><a title="${'a'.repeat(100_000)}">${'<li>b'.repeat(200)}`
    expect(() => clean(input)).toThrow(/maxLength/)
  })
})
