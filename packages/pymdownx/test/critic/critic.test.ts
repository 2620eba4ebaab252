import {expect, test} from 'vitest'
import {
  htmlProcessor,
  markdownProcessor,
  toHtml,
  toMarkdown
} from '../../../../test/support/pipeline.js'
import {onBothParsers, testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkToc from '../../../toc/src/index.js'
import remarkCritic from '../../src/critic/index.js'
import remarkSuperfences from '../../src/superfences/index.js'

testPlugin(import.meta.url, remarkCritic)

onBothParsers('%s', (_, base) => {
  const plugins = [...base, remarkCritic]

  test('positions point at what was typed', () => {
    const text = '{>>long\n\nnote<<}a {++*b*++} c'
    const [, , mark] = htmlProcessor(plugins).parse(text).children[0].children
    const typed = ({position}) => text.slice(position.start.offset, position.end.offset)
    expect(mark).toMatchObject({type: 'critic', kind: 'insertion'})
    expect([typed(mark), typed(mark.children[0])]).toEqual(['{++*b*++}', '*b*'])
  })

  test.each(['view', 'accept', 'reject'])('in mode %s, marks are written back', (mode) => {
    const marked = '{--Gone--}\n\n+ a {~~b~>c~~}{>>d<<}\n'
    expect(toMarkdown(`Title\n=====\n\n${marked}`, [...base, [remarkCritic, {mode}]])).toBe(
      `# Title\n\n${marked}`
    )
  })

  test('a mark that was taken out of its document is written too', () => {
    const processor = markdownProcessor(plugins)
    const {children} = processor.parse('a {==b==}\n\n{++\n\nc\n\n++}')
    expect(processor.stringify({type: 'root', children})).toBe('a {==b==}\n\n{++\n\nc\n\n++}\n')
  })

  test('where no element can be, a mark stays as typed', () => {
    expect(toHtml('![a {++b++}](c)', plugins)).toBe('<p><img src="c" alt="a {++b++}"></p>')
  })

  test('a heading takes its id from the text', () => {
    expect(toHtml('# a {++b++}', [...plugins, remarkToc])).toMatch(/^<h1 id="a-b">/)
  })

  test('marks show in highlighted code', () => {
    expect(toHtml('``` title="{"\na {--b--}\n```', [...plugins, remarkSuperfences])).toContain(
      '<code>a <del class="critic">b</del>\n</code>'
    )
  })

  test('a typed placeholder cannot repeat a comment without end', () => {
    const text = `{>>${'a'.repeat(1000)}<<}${'\u2e00\ufdd00\u2e00'.repeat(1000)}`
    expect(toHtml(text, plugins).length).toBeLessThan(20_000)
  })
})
