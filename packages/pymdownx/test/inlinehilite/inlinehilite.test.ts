import {element} from '@pymd/util'
import {expect, test} from 'vitest'
import {htmlProcessor, toHtml} from '../../../../test/support/pipeline.js'
import {onBothParsers, testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkHighlight from '../../src/highlight/index.js'
import remarkInlinehilite from '../../src/inlinehilite/index.js'

testPlugin(import.meta.url, remarkInlinehilite)

onBothParsers('%s', (_, base) => {
  const render = (text, options, highlight = {}) =>
    toHtml(text, [...base, [remarkInlinehilite, options], [remarkHighlight, highlight]])

  test('the shebang is not in the value', () => {
    const tree = htmlProcessor([...base, remarkInlinehilite]).parse('`#!py  a `')
    expect(tree.children[0].children).toMatchObject([
      {type: 'inlineCode', value: 'a', data: {shebang: {marker: '#!', lang: 'py'}}}
    ])
  })

  test('`stylePlainText` names the default language', () => {
    expect(render('`pass`', {stylePlainText: 'python'}, {pygmentsLangClass: true})).toBe(
      '<p><code class="language-python highlight"><span class="k">pass</span></code></p>'
    )
  })

  test.each([{usePygments: false}, {useHost: true}])('%j gives only classes', (highlight) => {
    expect(render('`#!py pass`', {}, highlight)).toBe(
      '<p><code class="language-py highlight">pass</code></p>'
    )
  })

  test.each([
    [{math: 'generic'}, '<span class="m">\\(a\\)</span>'],
    [{math: 'mathjax'}, '<span class="arithmatex"><script type="math/tex">a</script></span>'],
    [({source, language}) => element('var', {}, [language + source]), '<var>xa</var>']
  ])('the custom format %j', (format, html) => {
    expect(render('`#!x a`', {customInline: [{name: 'x', class: 'm', format}]})).toBe(
      `<p>${html}</p>`
    )
  })
})
