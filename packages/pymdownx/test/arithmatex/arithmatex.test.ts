import remarkMath from 'remark-math'
import {expect, test} from 'vitest'
import {markdownProcessor, toHtml, toMarkdown} from '../../../../test/support/pipeline.js'
import {onBothParsers} from '../../../../test/support/plugin-suite.js'
import {Markdown} from '../../../markdown/dist/index.js'
import remarkArithmatex from '../../src/arithmatex/index.js'

onBothParsers('%s', (_, base) => {
  test('the tree has standard nodes', () => {
    const {children} = markdownProcessor([...base, remarkArithmatex]).parse('\\(a\\)\n\n$$\nb\n$$')
    expect(children).toMatchObject([
      {children: [{type: 'inlineMath', value: 'a', position: {end: {offset: 5}}}]},
      {type: 'math', value: 'b', position: {start: {line: 3}, end: {line: 5}}}
    ])
  })

  test.each([[[remarkMath, remarkArithmatex]], [[remarkArithmatex, remarkMath]]])(
    'beside remark-math, formulas get its markup and keep their delimiters',
    (plugins) => {
      const text = '\\(a\\)\n\n\\[\nb\n\\]\n'
      expect(toHtml(text, [...base, ...plugins])).toBe(toHtml('$a$\n\n$$\nb\n$$', [remarkMath]))
      expect(toMarkdown(text, [...base, ...plugins])).toBe(text)
      expect(toHtml('$5 or $6', [...base, ...plugins])).toBe('<p>$5 or $6</p>')
    }
  )

  test('`markup` keeps ours beside remark-math', () => {
    const plugin = remarkArithmatex({markup: 'arithmatex', generic: true})
    expect(toHtml('$a$', [...base, remarkMath, plugin])).toBe(
      '<p><span class="arithmatex">\\(a\\)</span></p>'
    )
  })

  test('a formula cannot end its script', () => {
    expect(toHtml('$a</SCRIPT><!--b$', [...base, remarkArithmatex({preview: false})])).toContain(
      '<script type="math/tex">a<{}/SCRIPT><{}!--b</script>'
    )
  })
})

test('on CommonMark, an escaped bracket leaves the lines after it to their containers', () => {
  const text = '1. \\[a] b\n   - c\n\n\\[d] e\n> f'
  expect(toHtml(text, [remarkArithmatex])).toBe(toHtml(text, []))
  expect(toHtml('\\[a\nb\\]', [remarkArithmatex({generic: true})])).toBe(
    '<div class="arithmatex">\\[a\nb\\]</div>'
  )
})

test.each([{safeMode: 'escape'}, {extensions: ['bleach(whitelist=pymd)']}])(
  'formulas are generic with %j',
  ({extensions = [], ...options}) => {
    const markdown = new Markdown({...options, extensions: ['pymdownx.arithmatex', ...extensions]})
    expect(markdown.convert('$a$')).toBe('<p><span class="arithmatex">\\(a\\)</span></p>')
  }
)
