import {readFileSync} from 'node:fs'
import {LimitError} from '@pymd/util'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {testFixtures} from '../../../test/support/fixtures.js'
import {normalizeHtml} from '../../../test/support/html.js'
import rehypeBleach, {
  Cleaner,
  clean,
  cleanAttributes,
  cleanTags,
  commonStyles,
  createSanitizer,
  defaultTags,
  pymdWhitelist,
  rehypeSafeMode
} from '../src/index.js'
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

  test("names our spelling of Bleach's options", () => {
    expect(() => rehypeBleach({strip_comments: true})).toThrow('write `stripComments`')
    expect(() => new Cleaner({css_sanitizer: {}})).toThrow(/^Cleaner: .* in `styles`/)
    expect(() => clean('', {filters: []})).toThrow('`rehypeLinkify`')
  })

  test.each([rehypeBleach, rehypeSafeMode])('$name makes text of a label', (plugin) => {
    const token = {html: 'a', 'data-toc-label': '<img src="x" onerror=f()>', children: []}
    renderNodes([], plugin, new VFile({data: {pymd: {tocTokens: [token]}}}))
    expect(token['data-toc-label']).toBe('&lt;img src=&quot;x&quot; onerror=f()&gt;')
  })

  test.each([
    '<input>',
    '<input type="password">',
    '<input type="text" type="radio">',
    '<input type="radio" name="role">',
    '<svg><script>a()</script></svg>',
    '<svg><image href="/a"></svg>',
    '<svg><use href="#a"></svg>',
    '<svg><foreignObject></svg>'
  ])('pymdWhitelist makes text of %s', (html) => {
    expect(clean(html, pymdWhitelist)).toMatch(/^(?:<svg>)?&lt;[^<]+(?:<\/svg>)?$/)
  })

  test('a guard holds for generated elements, and for what the attribute lists leave', () => {
    const options = {tags: ['input'], attributes: ['type'], guards: {input: {type: ['radio']}}}
    const inputs = [h('input', {type: 'radio'}), h('input', {type: 'radio', TYPE: 'text'})]
    expect(renderNodes(inputs, [rehypeBleach, {...options, strip: true}])).toBe(
      '<input type="radio">'
    )
    expect(clean('<input type=radio>', {...options, attributes: []})).toBe('&lt;input /&gt;')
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
    [
      '<a href="/s?a&copy" title=&amp&lt;>',
      {},
      '<a href="/s?a&amp;copy" title="&amp;amp&lt;"></a>'
    ],
    ['<a href="java&#115cript:a()">', {}, '<a href="java&amp;#115cript:a()"></a>'],
    ['a <foo bar <b>x</b>', {}, 'a &lt;foo bar <b>x</b>'],
    ['<foo a="1" <b>x', {}, '&lt;foo a="1" &lt;b&gt;x'],
    ['<a href="//a]"></a><a href="//[::1]">', {}, '<a></a><a href="//[::1]"></a>'],
    ['<svg><linearGradient href=/a>', svg, '<svg><linearGradient></linearGradient></svg>'],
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

  test('allowAttribute gets named arguments, and has the last word', () => {
    const allowAttribute = ({tag, name, value, isListed}) =>
      name === 'href' ? value.startsWith('/') : isListed || `${tag} ${name}` === 'b id'
    expect(
      clean('<a href=/a title=b id=c onclick=d()></a><a href=http://e></a><b id=f>', {
        allowAttribute
      })
    ).toBe('<a href="/a" title="b"></a><a></a><b id="f"></b>')
    expect(clean('<a href="javascript:a()">', {allowAttribute: () => true})).toBe('<a></a>')
  })

  test("allowAttribute refuses a function with Bleach's arguments", () => {
    const allowAttribute = (_tag, name, _value) => name !== 'onclick'
    expect(() => clean('', {allowAttribute})).toThrow('`({tag, name, value})`')
  })

  test("a cleaner can be reused, and can extend Bleach's lists", () => {
    const attributes = {...cleanAttributes, p: ['style']}
    const cleaner = new Cleaner({tags: [...cleanTags, 'p'], attributes, styles: commonStyles})
    expect([`<p style="top: 0; font-family: 'A'"><b>a`, '<u>b'].map(cleaner.clean)).toEqual([
      '<p style="font-family: &quot;A&quot;;"><b>a</b></p>',
      '&lt;u&gt;b'
    ])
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
  const divs = '<div>'.repeat(1000) + '</div>'.repeat(1000)

  test('deep nesting is refused', () => {
    expect(() => clean(divs, {tags: ['div']})).toThrow(LimitError)
    expect(() => clean(divs, pymdWhitelist)).toThrow(/maxDepth/)
    expect(() => render(divs, [rehypeBleach, pymdWhitelist])).toThrow(/maxDepth/)

    let node = h('p', {})
    for (let depth = 0; depth < 10_000; depth++) node = h('div', {}, node)
    expect(() => createSanitizer()({type: 'root', children: [node]})).toThrow(/maxDepth/)
  })

  test('they are exact, and can be changed', () => {
    expect(clean('<b><i>a', {maxDepth: 2, maxLength: 7})).toBe('<b><i>a</i></b>')
    expect(() => clean('<b><i>a</i></b>', {maxDepth: 1})).toThrow(/maxDepth/)
    expect(() => clean('<b><i>a', {maxLength: 6})).toThrow(/maxLength/)
    expect(() => render('*abc*', [rehypeBleach, {maxLength: 4}])).toThrow(/maxLength/)
    expect(clean('<b>'.repeat(300), {maxDepth: 300})).toHaveLength(300 * '<b></b>'.length)
  })

  test('tags that are text do not nest', () => {
    expect(clean('Set<T> '.repeat(1000))).toBe('Set&lt;T&gt; '.repeat(1000))
    expect(clean(divs)).not.toContain('<')
  })

  test.each([
    '<div id="s"/>a',
    '<center>a<center>',
    '<section>a<address>',
    '<p><font size=N>a</p>'
  ])('unclosed tags are flattened: %s', (line) => {
    const tags = ['address', 'center', 'div', 'font', 'p', 'section', 'li', 'ul']
    const options = {tags, attributes: ['id', 'size']}
    const lines = Array.from({length: 400}, (_, index) => line.replace('N', index))
    const output = clean(`${lines.join('')}<ul><li>b</li></ul>`, options)
    expect(output.replace(/<.*?>/g, '')).toBe(`${'a'.repeat(400)}b`)
    expect(output).toMatch(/<ul><li>(?:<font.*?>)*b/)
    expect(clean(output, options)).toBe(output)
  })

  test('an unclosed tag is opened again in later blocks', () => {
    expect(clean(`<li><b>${'<li>text'.repeat(500)}`).match(/<b>/g)).toHaveLength(501)
  })

  test.each([
    ['reopened', `<li><a title='${'"'.repeat(5000)}'>${'<li>b'.repeat(1000)}`],
    [
      'misnested',
      `<a title='${'"'.repeat(5000)}'>${'<blockquote>b'.repeat(150)}${'</a>'.repeat(99)}`
    ]
  ])('%s markup cannot multiply itself', (_, input) => {
    const output = clean(input)
    expect(output.length).toBeLessThan(50 * input.length)
    expect(output.replace(/<.*?>/g, '')).toBe(input.replace(/<.*?>/g, ''))
  })
})
