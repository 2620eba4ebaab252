import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {normalizeHtml} from '../../../../test/support/html.js'
import {htmlProcessor, toHtml, toMarkdown} from '../../../../test/support/pipeline.js'
import {onBothParsers} from '../../../../test/support/plugin-suite.js'
import {remarkDialect} from '../../../../test/support/plugins.js'
import remarkAdmonition from '../../../admonition/dist/index.js'
import {Markdown} from '../../../markdown/dist/index.js'
import remarkMdInHtml from '../../../md-in-html/dist/index.js'
import remarkBlocksAdmonition from '../../src/blocks/admonition/index.js'
import remarkBlocksCaption from '../../src/blocks/caption/index.js'
import remarkBlocksHtml from '../../src/blocks/html/index.js'
import remarkFancylists from '../../src/fancylists/index.js'

const flat = (html) => normalizeHtml(html).replaceAll('\n', '')

onBothParsers('%s', (_, base) => {
  const plugins = [...base, remarkBlocksAdmonition, remarkBlocksCaption, remarkBlocksHtml]

  test('both kinds of admonition are written back as they were, in any order of plugins', () => {
    const text = '!!! Note\n    a\n\n/// Note\nb\n///\n'
    expect(toMarkdown(text, [remarkAdmonition, ...plugins])).toBe(text)
    expect(toMarkdown(text, [...plugins, remarkAdmonition])).toBe(text)
  })

  test('slashes in a fence close nothing', () => {
    expect(flat(toHtml('/// html | div\n```\n///\n```\n///\n\na', plugins))).toBe(
      '<div><pre><code>///↵</code></pre></div><p>a</p>'
    )
  })

  test('a block that opens an item survives formatting', () => {
    const text = '- /// html | div\n\n    a\n\n    ///\n'
    expect(flat(toHtml(toMarkdown(text, plugins), plugins))).toBe(
      '<ul><li><div><p>a</p></div></li></ul>'
    )
  })

  test("a caption goes into the author's own figure", () => {
    const text = '<figure markdown class="a">\nb\n</figure>\n\n/// caption | .c\nd\n///\n'
    const all = [...plugins, remarkMdInHtml]
    expect(flat(toHtml(text, all))).toBe(
      '<figure class="a c"><p>b</p><figcaption><p>d</p></figcaption></figure>'
    )
    expect(toMarkdown(text, all)).toBe(text)
  })

  test('options that nest or repeat without bound are text', () => {
    const aliases = Array.from({length: 50}, (_, index) => `, c${index}: *a`).join('')
    for (const attrs of ['['.repeat(150), `{a: &a ${'b'.repeat(500)}${aliases}}`]) {
      expect(toHtml(`/// note\n    attrs: ${attrs}`, plugins)).toMatch(/^<p>\/\/\/ note/)
    }
  })

  test('a level that is too deep to write out gives a warning, and no number', () => {
    const file = htmlProcessor(plugins).processSync('a\n/// figure-caption | ^999999999\nb\n///')
    expect(flat(String(file))).toBe('<figure><p>a</p><figcaption><p>b</p></figcaption></figure>')
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['repeat-limit'])
  })

  test.each(['/// note\n\n', '/// caption\n///\n', 'a. '])(
    '%j cannot nest without bound',
    (line) => {
      expect(() => toHtml(line.repeat(500), [...plugins, remarkFancylists])).toThrow('`maxDepth`')
    }
  )
})

test.each(['<hr>', '<!-- b -->'])('%s stays in a block in an element with Markdown', (html) => {
  const text = `<div markdown>\n\n/// html | aside\na\n\n${html}\n\nc\n///\n\nd\n\n</div>`
  expect(flat(toHtml(text, [remarkDialect, remarkBlocksHtml, remarkMdInHtml]))).toBe(
    flat(`<div><aside><p>a</p>${html}<p>c</p></aside><p>d</p></div>`)
  )
})

test.each([{extensions: ['bleach(whitelist=pymd)']}, {safeMode: 'escape'}])(
  'no block runs script under %j',
  ({extensions = [], ...options}) => {
    const text = `/// html | script\na()\n///\n\n/// html | a[href="javascript:b()"]\nc\n///\n
/// html | script[src="/d.js"]\n///\n\n/// note\n    attrs: {onclick: e()}\n///`
    const blocks = ['pymdownx.blocks.admonition', 'pymdownx.blocks.html']
    const html = new Markdown({...options, extensions: [...blocks, ...extensions]}).convert(text)
    expect(html).toContain('class="admonition note"')
    expect(html).not.toMatch(/<script|<a href|onclick/)
  }
)

test('the YAML library is loaded for the first block with options', () => {
  const code = `import {createRequire} from 'node:module'
    import {Markdown} from '@pymd/markdown'
    const {cache} = createRequire(import.meta.url)
    const markdown = new Markdown({extensions: ['pymdownx.blocks.details']})
    for (const text of ['/// details\\n///', '/// details\\n    open: true\\n///']) {
      markdown.convert(text)
      console.log(Object.keys(cache).some((path) => path.includes('js-yaml')))
    }`
  const cwd = fileURLToPath(new URL('../../../../test', import.meta.url))
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', code], {cwd})
  expect(String(output)).toBe('false\ntrue\n')
})
