import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import {describe, expect, test} from 'vitest'
import remarkDialect from '../../dialect/dist/index.js'
import remarkSmarty from '../../smarty/dist/index.js'
import {atomic, element} from '../src/index.js'
import {del, modes, only, render, spans, wrapping} from './support.js'

const pattern = (expression, handleMatch, priority) =>
  only('inlinePatterns', {pattern: expression, handleMatch}, priority)

describe.each(modes)('%s', (_, mode) => {
  test.each([
    ['a --b-- c --d--', '<p>a <del>b</del> c <del>d</del></p>'],
    ['--a *b* `c` [d](/e)--', '<p><del>a <em>b</em> <code>c</code> <a href="/e">d</a></del></p>'],
    ['*--a--* [--b--](/c--d--)', '<p><em><del>a</del></em> <a href="/c--d--"><del>b</del></a></p>'],
    ['`--a--` --b `--`', '<p><code>--a--</code> --b <code>--</code></p>'],
    ['\\--a-- &amp;', '<p>--a-- &amp;</p>'],
    ['--\\*&copy;--', '<p><del>*©</del></p>'],
    ['<http://a.b/--c-->', '<p><a href="http://a.b/--c--">http://a.b/--c--</a></p>'],
    ['    --a--', '<pre><code>--a--↵</code></pre>'],
    ['# --a--', '<h1><del>a</del></h1>'],
    ['> - --a\n>   b--', '<blockquote><ul><li><del>a b</del></li></ul></blockquote>']
  ])('%j', (text, html) => {
    expect(render(text, mode, del)).toBe(html)
  })

  test('no priority reaches into code', () => {
    expect(render('`--a--`', mode, wrapping(/--(.+?)--/, 'del', 999))).toBe(
      '<p><code>--a--</code></p>'
    )
  })

  test('handlers get the text as written', () => {
    const seen = []
    const spy = pattern(
      /\{(?<inner>.*?)\}(!)?/s,
      (match) => void seen.push([...match], match.groups)
    )
    const text = '> x {a `b` \\* &amp; *c*\n> [d](e)} y'
    expect(render(text, mode, spy)).toBe(render(text, mode))
    const inner = 'a `b` \\* &amp; *c*\n[d](e)'
    expect(seen).toEqual([[`{${inner}}`, inner, undefined], {inner}])
  })

  test('a code span is one character', () => {
    expect(render('^`abc`d', mode, wrapping(/\^(.)/, 'sup'))).toBe(
      '<p><sup><code>abc</code></sup>d</p>'
    )
  })

  test('a declined match stays text, beside one that is taken', () => {
    const known = pattern(/:(\w+):/, (match) => (match[1] === 'ok' ? '✓' : undefined))
    expect(spans('a :no: b :ok: c', ['text'], mode, known)).toEqual(['a :no: b ', ':ok:', ' c'])
  })

  test('later patterns match in the text of a result, unless it is atomic or code', () => {
    const make = (result) => render('@', mode, del, pattern(/@/, result, 66))
    expect(make(() => element('b', {}, ['--a--']))).toBe('<p><b><del>a</del></b></p>')
    expect(make(() => element('b', {}, [atomic('--a--')]))).toBe('<p><b>--a--</b></p>')
    expect(make(() => element('code', {}, ['--a--']))).toBe('<p><code>--a--</code></p>')
    expect(make(() => '--a-- <i>')).toBe('<p>--a-- &lt;i></p>')
  })

  test('smart quotes skip atomic text', () => {
    const quote = pattern(/@/, () => element('b', {}, [atomic('"a"'), ' "b"']))
    expect(render('@', mode, remarkSmarty, quote)).toBe('<p><b>"a" “b”</b></p>')
  })

  test('empty matches and results that match again end', () => {
    expect(
      render(
        'axb',
        mode,
        pattern(/x*/, () => 'y')
      )
    ).toBe('<p>ayb</p>')
    expect(
      render(
        'x',
        mode,
        pattern(/x/y, () => element('b', {}, ['xx']))
      )
    ).toBe('<p><b>xx</b></p>')
  })

  test('priority beats the order of use', () => {
    const [high, low] = [wrapping(/==(.+?)==/, 'b', 66), wrapping(/=(.+?)=/, 'i', 65)]
    for (const plugins of [
      [high, low],
      [low, high]
    ]) {
      expect(render('==a =b= c==', mode, plugins)).toBe('<p><b>a <i>b</i> c</b></p>')
    }
  })

  test('positions are true', () => {
    expect(spans('> \\* &amp;\n> --a *b*-- c', ['extensionElement', 'text'], mode, del)).toEqual([
      expect.stringMatching(/^\\\* &amp;\n/),
      '--a *b*--',
      'a ',
      'b',
      ' c'
    ])
  })

  test("other people's syntax works in a match", () => {
    const tagged = pattern(/--(.+?)--/, (_, {children}) => element('b', {}, ['!', ...children(1)]))
    expect(render('--a ~~b~~ $--$-- www.a.com/--c--d', mode, tagged, remarkGfm, remarkMath)).toBe(
      '<p><b>!a <del>b</del> <code class="language-math math-inline">--</code></b> ' +
        '<a href="http://www.a.com/--c--d">www.a.com/--c--d</a></p>'
    )
  })

  test('mistakes name the pattern', () => {
    expect(() => render('a', mode, wrapping(/a/, 'b'))).toThrow('`b` has no group 1')
    expect(() => render('ab', mode, wrapping(/a(?=(b))/, 'b'))).toThrow('outside its match')
    expect(() =>
      render(
        'a',
        mode,
        pattern(/a/, () => [1])
      )
    ).toThrow('`test` must return a node')
  })
})

test('with the dialect, a priority is a place among the built-in rules', () => {
  const underline = (priority) => wrapping(/__(.+?)__/, 'u', priority)
  expect(render('__a__', remarkDialect, underline(75))).toBe('<p><u>a</u></p>')
  expect(render('__a__', remarkDialect, underline(40))).toBe('<p><strong>a</strong></p>')
  expect(render('__a__', underline(75))).toBe('<p><strong>a</strong></p>')
})
