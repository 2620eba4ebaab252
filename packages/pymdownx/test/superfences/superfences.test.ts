import {element} from '@pymd/util'
import {describe, expect, test} from 'vitest'
import {htmlProcessor, toHtml, toMarkdown} from '../../../../test/support/pipeline.js'
import {onBothParsers, testPlugin} from '../../../../test/support/plugin-suite.js'
import {remarkDialect} from '../../../../test/support/plugins.js'
import remarkAttrList from '../../../attr-list/src/index.js'
import remarkCodehilite from '../../../codehilite/src/index.js'
import remarkFencedCode from '../../../fenced-code/src/index.js'
import remarkFootnotes from '../../../footnotes/src/index.js'
import remarkSuperfences from '../../src/superfences/index.js'

testPlugin(import.meta.url, remarkSuperfences)

const plain = (code) =>
  `<div class="highlight"><pre><span></span><code>${code}\n</code></pre></div>`

onBothParsers('custom fences %s', (_, base) => {
  const render = (text, fence, ...more) =>
    htmlProcessor([
      ...base,
      ...more,
      [remarkSuperfences, {customFences: [{name: 'x', class: 'c', ...fence}]}]
    ]).processSync(text)

  test.each([
    ['div', '<div class="c">a &#x3C; b</div>'],
    [{math: 'generic', tag: 'p'}, '<p class="c">\\[\na &#x3C; b\n\\]</p>'],
    [
      {math: 'mathjax'},
      '<div class="arithmatex"><script type="math/tex; mode=display">\na < b\n</script></div>'
    ]
  ])('the format %j', (format, html) => {
    expect(String(render('```x\na < b\n```', {format}))).toBe(html)
  })

  test('attributes need attribute lists', () => {
    const text = '```{.x k=v}\na\n```'
    expect(String(render(text, {format: 'div'}))).toBe('<div class="c">a</div>')
    expect(String(render(text, {format: 'div'}, remarkAttrList))).toBe(
      '<div class="c" k="v">a</div>'
    )
  })

  test('a function gets what its validator took', () => {
    const validator = (_, inputs, options) => Boolean(Object.assign(options, inputs))
    const format = ({source, options, className}) =>
      element('figure', {title: options.size}, [className + source])
    expect(String(render('```x size="2"\na\n```', {validator, format}))).toBe(
      '<figure title="2">ca</figure>'
    )
  })

  test('a fence that the validator refuses is highlighted', () => {
    expect(String(render('```x\na\n```', {validator: () => false}))).toBe(plain('a'))
  })

  test('`*` takes every language', () => {
    expect(String(render('```y\na\n```', {name: '*', format: 'div'}))).toBe(
      '<div class="c">a</div>'
    )
  })

  test('a formatter that throws gives a warning and the code', () => {
    const file = render('\n```x\na\n```', {format: () => JSON.parse('a')})
    expect(String(file)).toBe(plain('a'))
    expect(file.messages[0]).toMatchObject({ruleId: 'formatter-failed', line: 2})
  })

  test('a formatter must give an element', () => {
    expect(() => render('```x\na\n```', {format: () => '<b>'})).toThrow(
      /must return a hast element/
    )
  })
})

onBothParsers('beside other plugins for code %s', (_, base) => {
  test.each([
    [[remarkCodehilite, remarkFencedCode, remarkSuperfences]],
    [[remarkSuperfences, remarkFencedCode, remarkCodehilite]]
  ])('fences are ours, and indented code is theirs', (plugins) => {
    const html = toHtml('```\na\n```\n\n    b', [...base, ...plugins])
    expect(html).toBe(`${plain('a')}\n${plain('b').replace('highlight', 'codehilite')}`)
  })
})

describe('on the dialect', () => {
  const plugins = [remarkDialect, remarkSuperfences]

  test('a fence in a paragraph is a `code` node beside its text', () => {
    const tree = htmlProcessor(plugins).parse('- a\n  ```js title="b"\n  c\n  ```\n  d')
    expect(tree.children[0].children[0].children).toMatchObject([
      {type: 'paragraph'},
      {
        type: 'code',
        lang: 'js',
        meta: 'title="b"',
        value: 'c',
        position: {start: {line: 2, column: 3}, end: {line: 4, column: 6}}
      },
      {type: 'paragraph'}
    ])
  })

  test('a fence under text is not written inside its `<p>`', () => {
    expect(toHtml('a\n```\nb\n```', plugins)).toBe(`<p>a\n</p>\n${plain('b')}\n<p></p>`)
  })

  test('an attribute list under a fence is for its paragraph', () => {
    expect(toHtml('```\na\n```\n{: .b}', [...plugins, remarkAttrList])).toMatch(/^<p class="b">/)
  })

  test('a note that ends in a fence has its link back right after it', () => {
    const text = 'a[^1]\n\n[^1]: b\n\n    ```\n    c\n    ```\n'
    const withNotes = [...plugins, remarkFootnotes]
    expect(toHtml(text, withNotes)).toMatch(/<\/div>\n\u00a0<a class="footnote-backref"/)
    expect(toMarkdown(text, withNotes)).toBe(text)
  })

  test('it works where code is left to CommonMark', () => {
    const html = toHtml('- a\n    ```\n    b\n    ```', [
      [remarkDialect, {code: false}],
      remarkSuperfences
    ])
    expect(html).toContain(plain('b'))
  })

  test.each([
    '~~~~ {.js #a title="b\\* `c`"}\n\td\te\n~~~~\n',
    '- a\n    ```\n    b\n\n    c\n    ```\n- d\n'
  ])('%j is written as it was typed', (text) => {
    expect(toMarkdown(text, plugins)).toBe(text)
  })
})

test('an ill-formed custom fence throws', () => {
  expect(() => remarkSuperfences({customFences: [{name: 'a'}]})).toThrow(
    /option `customFences` accepts a list \(each item \{name: a string, class: a string/
  )
})
