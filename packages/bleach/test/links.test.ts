import {describe, expect, test} from 'vitest'
import {
  delinkify,
  Linker,
  linkCallbacks,
  linkify,
  linkProtocols,
  rehypeDelinkify,
  rehypeLinkify,
  ValidationError
} from '../src/index.js'
import {h, render, renderNodes} from './support.mjs'

const link = (text, href = `http://${text}`) => `<a href="${href}" rel="nofollow">${text}</a>`

describe('linkify', () => {
  test.each([
    ['(a.org/b_(c)), d.org/e., f', {}, `(${link('a.org/b_(c)')}), ${link('d.org/e')}., f`],
    ['a.org/?b=1&copy=2', {}, link('a.org/?b=1&amp;copy=2')],
    ['ssh://a.mil', {}, link('ssh://a.mil', 'ssh://a.mil')],
    ['<b title="a.org">Set<T></b>', {}, '<b title="a.org">Set&lt;T&gt;</b>'],
    ['<my-tag x-on:a="b"><!-- a.org -->', {}, '<my-tag x-on:a="b"><!-- a.org --></my-tag>'],
    ['<script>a.org < 1</script>', {}, '<script>a.org < 1</script>'],
    ['<a href=/ rel=me><b>a.org</b></a>', {}, '<a href="/" rel="me nofollow"><b>a.org</b></a>'],
    ['<pre><b>a.org</b></pre>', {skipPre: true}, '<pre><b>a.org</b></pre>'],
    ['<code>a.org</code>', {skipTags: ['CODE']}, '<code>a.org</code>'],
    ['a@b.org', {}, 'a@b.org'],
    ['a?b@c.org', {parseEmail: true}, '<a href="mailto:a%3Fb@c.org">a?b@c.org</a>'],
    ['a.org', {nofollow: false, target: 'b'}, '<a href="http://a.org" target="b">a.org</a>'],
    ['<a href=#a></a>', {target: 'b', filterUrl: () => null}, link('', '#a')],
    ['a.org', {filterUrl: '/out?to={url}'}, link('a.org', '/out?to=http%3A%2F%2Fa.org')],
    ['a.org <a href=/>b</a>', {filterUrl: () => null}, 'a.org b'],
    ['a.org', {filterText: (text) => `<${text}>`}, link('&lt;a.org&gt;', 'http://a.org')],
    ['a.org/long', {filterText: 7}, link('a.org/…', 'http://a.org/long')]
  ])('%j with %j', (input, options, expected) => {
    expect(linkify(input, options)).toBe(expected)
  })

  // Brackets mark what must be linked.
  test.each([
    '⟦http://a_b.example.com/x⟧ url:⟦example.com⟧ user=⟦a.com⟧',
    '请访问⟦example.com⟧了解，或⟦https://example.com/路径⟧。（⟦a.org/b⟧）',
    '⟦example.com⟧です、⟦https://example.dev⟧에서 ⟦a.org⟧.然后',
    '«⟦a.org/b⟧» “⟦a.org/c⟧” сайт⟦a.org⟧ ⟦a.org/d⟧، ⟦a.org/e⟧… ¿⟦a.org/f⟧?',
    '⟦http://例え.jp/a–b⟧ ⟦пример1.рф⟧ ⟦http://a中.com⟧ ⟦a.xn--p1ai⟧',
    '⟦http://localhost:8000/a⟧ ⟦http://10.0.0.1⟧. ⟦http://[::1]/a⟧ ⟦ftp://a:b@c.org⟧',
    "⟦a.com⟧-based [⟦a.com/b[0]⟧] '⟦a.com/b'c⟧' so...⟦a.com#b⟧!",
    '⟦a.me+b@c.org⟧, ⟦"a b"@c.org⟧ 写给⟦müller@c.org⟧吧 ⟦mailto:a@b.dev⟧',
    'notes.txt a.com.txt .config.sh a@b javascript:a.b http:// e.g. 1.5'
  ])('finds %s', (marked) => {
    const mark = (found) => ({attributes: {}, text: `⟦${found.text}⟧`})
    const html = linkify(marked.replace(/[⟦⟧]/g, ''), {parseEmail: true, callbacks: [mark]})
    expect(html.replace(/<\/?a>/g, '')).toBe(marked)
  })

  test('protocols and domains can be chosen', () => {
    const linker = new Linker({protocols: [...linkProtocols, 'git+ssh'], tlds: ['fish']})
    expect(linker.linkify('git+ssh://a.fish')).toBe(link('git+ssh://a.fish', 'git+ssh://a.fish'))
    expect(linker.linkify('a.fish a.com http://a.com')).toBe(`${link('a.fish')} a.com http://a.com`)
  })

  test('tags that are not recognized are text', () => {
    expect(linkify('<b>a</b><i>', {recognizedTags: ['B']})).toBe('<b>a</b>&lt;i&gt;')
  })

  test('callbacks take the place of nofollow, by name too', () => {
    const blank = '<a href="http://a.org" target="_blank">a.org</a><a href="mailto:a"></a>'
    expect(linkify('a.org<a href=mailto:a>', {callbacks: ['targetBlank']})).toBe(blank)
    expect(linkify('a.org', {callbacks: [linkCallbacks.nofollow]})).toBe(link('a.org'))
    expect(linkify('a.org', {callbacks: []})).toBe('<a href="http://a.org">a.org</a>')
  })

  test('a callback sets attributes and text, tells new links from old, and drops links', () => {
    function callback({attributes: {title, ...attributes}, text, isNew}) {
      if (text.endsWith('.py')) return null
      return {attributes: {...attributes, class: isNew ? 'new' : 'old'}, text: title ?? text}
    }
    const html = 'a.org a.py <a href=/ title="<t>">b</a><a id=c><b>c</b></a><a><b>d.py</b></a>'
    expect(linkify(html, {callbacks: [callback]})).toBe(
      '<a href="http://a.org" class="new">a.org</a> a.py <a href="/" class="old">&lt;t&gt;</a><a id="c" class="old"><b>c</b></a><b>d.py</b>'
    )
  })

  test('the plugin sees links in raw HTML', () => {
    expect(render('<a href=/>a.org</a> b.org', rehypeLinkify)).toBe(
      `<p>${link('a.org', '/')} ${link('b.org')}</p>`
    )
  })

  test('the plugin finds a URL that is split over text nodes', () => {
    expect(renderNodes([h('p', {}, 'a.', '', 'org')], rehypeLinkify())).toBe(
      `<p>${link('a.org')}</p>`
    )
  })

  test('mistakes are named', () => {
    expect(() => linkify('a.org', {callbacks: [() => {}]})).toThrow(
      /callback must return `null` or/
    )
    expect(() => new Linker({url_re: /a/})).toThrow('use `protocols` and `tlds`')
    expect(() => linkify('a.org', {filterUrl: '/out'})).toThrow(/contains `{url}`/)
    expect(() => linkify('a.org', {filterUrl() {}})).toThrow(/`filterUrl` must return a string/)
    expect(() => linkify('<div>'.repeat(300) + '</div>'.repeat(300))).toThrow(/maxDepth/)
  })
})

describe('delinkify', () => {
  const keeps = (href, options) => delinkify(`<a href="${href}">a</a>`, options) !== 'a'

  test('links become their content, and anchors stay', () => {
    expect(delinkify('<a href=/><b>a</b></a><a id=b></a>')).toBe('<b>a</b><a id="b"></a>')
  })

  test.each([
    ['example.com', 'https://EXAMPLE.com.:8080/a', true],
    ['example.com', '//example.com', true],
    ['example.com', 'http://a.example.com', false],
    ['example.com', 'http://example.com@other.example', false],
    ['example.com', 'http://other.example\\@example.com', false],
    ['example.com', 'javascript://example.com/%0Aa()', false],
    ['*.example.com', 'http://example.com', true],
    ['*.example.com', 'http://a.example.com', true],
    ['*.example.com', 'http://a.b.example.com', false],
    ['*.example.com', 'http://notexample.com', false],
    ['a.*.com', 'http://a.b.com', true],
    ['a.*.com', 'http://a.com', false],
    ['example.*', 'http://example.co.uk', false],
    ['**.example.com', 'http://a.b.example.com', true],
    ['**.example.com', 'http://example.com', true],
    ['**.example.com', 'http://example.com.other.example', false],
    ['Bücher.example', 'http://xn--bcher-kva.example', true]
  ])('%s on %s', (pattern, href, expected) => {
    expect(keeps(href, {allowDomains: [pattern]})).toBe(expected)
  })

  test.each([
    ['../a', true],
    ['#a', true],
    ['//example.com', false],
    ['/\\example.com', false],
    ['http:example.com', false],
    ['mailto:a@example.com', false]
  ])('allowRelative on %s', (href, expected) => {
    expect(keeps(href, {allowRelative: true})).toBe(expected)
  })

  test.each(['a.**.com', '**a.com', 'a*.com', 'http://a.com', ''])('refuses %j', (allowDomains) => {
    expect(() => delinkify('', {allowDomains})).toThrow(ValidationError)
  })

  test('the plugin sees links in raw HTML', () => {
    expect(render('[a](/a) <a href="//b">b</a>', rehypeDelinkify({allowRelative: true}))).toBe(
      '<p><a href="/a">a</a> b</p>'
    )
  })
})
