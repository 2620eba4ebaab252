import {describe, expect, test} from 'vitest'
import {markdown} from '../dist/index.js'

test.each([
  ['a <!-- `b<` _c_ \\* -->', '<!-- <code>b&lt;</code> _c_ \\* -->'],
  ['a <!-- [*b*][c] -->\n\n[c]: /d', '<!-- <a href="/d"><em>b</em></a> -->'],
  ['a <!-- [<b>](c) -->', '<!-- [<b>](c) -->']
])('%j has the HTML of code and links in its comment', (text, comment) => {
  expect(markdown(text)).toBe(`<p>a ${comment}</p>`)
})

test('links in comments cannot multiply the output', () => {
  const text = `a <!-- ${'[b], '.repeat(500)}-->\n\n[b]: /${'c'.repeat(10_000)}`
  expect(markdown(text).length).toBeLessThan(text.length)
})

describe('with superfences', () => {
  const render = (text, highlight = {}) =>
    markdown(text, {
      extensions: ['pymdownx.superfences', 'pymdownx.highlight'],
      extensionConfigs: {'pymdownx.highlight': highlight}
    })
  const block = (code) =>
    `<div class="highlight"><pre><span></span><code>${code}\n</code></pre></div>`

  test.each([
    [
      '<!--\n~~~\n"a" --> \'b\'\n~~~\n-->',
      `<!--\n${block('&quot;a&quot; --&gt; &#39;b&#39;')}\n-->`
    ],
    ['<!--\n> ~~~\n> a\n> ~~~\n-->', `<!--\n> ${block('a')}\n-->`],
    [
      '> <!-- `a`\n> ~~~\n> b --> c\n> ~~~\n> -->',
      `<!-- <code>a</code>\n${block('b --&gt; c')}\n-->`
    ],
    ['<!--\n~~~\na\n~~~ -->', '<!--\n~~~\na\n~~~ -->']
  ])('%j stays one comment, with the HTML of its fences', (text, comment) => {
    expect(render(text)).toContain(comment)
  })

  test('a fence in a comment has its own number among the fences', () => {
    const html = render('~~~\na\n~~~\n\n<!--\n~~~\nb\n~~~\n-->\n\n~~~\nc\n~~~', {line_anchors: 'n'})
    expect(html).toContain('<a id="n-1-1" name="n-1-1" href="#n-1-1"></a>b')
    expect(html).toContain('name="n-2-1"></a>c')
  })
})
