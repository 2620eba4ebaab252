import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {readFixtures, testFixtures} from '../../../test/support/fixtures.js'
import {treesFaults} from '../../../test/support/tree-checks.js'
import remarkFencedCode from '../../fenced-code/src/index.js'
import remarkCodehilite from '../src/index.js'

const markdown = (options) => unified().use(remarkParse).use(remarkCodehilite, options)
const toFile = (processor, input) =>
  processor.use(remarkRehype).use(rehypeStringify).processSync(input)
const render = (input, options) => String(toFile(markdown(options), input))
const textOf = (lines) => lines.map((line) => line.map(({value}) => value).join('')).join('\n')

testFixtures(import.meta.url, render)

describe('guessing', () => {
  test('follows `guessLang`', () => {
    expect(render('    import os')).toContain('<span class="kn">import</span>')
    expect(render('    import os', {guessLang: false})).toContain('<code>import os\n</code>')
  })
})

describe('options', () => {
  test.each([
    [{full: true}, /remarkCodehilite: unknown option `full`/],
    [{pygmentsFormatter: 'latex'}, /`pygmentsFormatter` accepts "html" or a function/],
    [{noclasses: true, pygmentsStyle: 'mine'}, /`pygmentsStyle` accepts .*monokai.*not "mine"/],
    [{pygmentsStyle: {tokens: {k: 1}}}, /`pygmentsStyle` accepts/]
  ])('%j is refused', (options, error) => {
    expect(() => markdown(options).freeze()).toThrow(error)
  })

  test('a style name does not matter with classes', () => {
    expect(render('    import os', {pygmentsStyle: 'mine'})).toBe(render('    import os'))
  })

  test('a style object', () => {
    const options = {noclasses: true, pygmentsStyle: {tokens: {'k s': 'color: red'}}}
    expect(render('    import os', options)).toContain('<span style="color: red">import</span> os')
  })

  test('a formatter function', () => {
    const pygmentsFormatter = (lines, {langStr}) => ({
      type: 'element',
      tagName: 'samp',
      properties: {className: [langStr]},
      children: [{type: 'text', value: textOf(lines)}]
    })
    expect(render('```py\na\n```', {pygmentsFormatter})).toBe('<samp class="language-py">a</samp>')
  })

  test('a fence changes only itself', () => {
    const html = render('``` {.text .a linenums=1}\nx\n```\n\n```text\ny\n```')
    expect(html.split('</table></div>\n')[1]).toBe(render('```text\ny\n```'))
  })
})

test("a document's mistakes are messages", () => {
  const input =
    'a\n\n``` {.nope #a linenostep=0 title=b noclasses=1 pygments_style=__proto__}\nx\n```'
  const {messages} = toFile(markdown(), input)
  expect(messages.map(({line, ruleId, reason}) => `${line} ${ruleId} ${reason}`)).toEqual([
    '3 ignored-attribute Highlighted code takes no id',
    '3 ignored-attribute Option `linenostep` accepts an integer of 1 or more',
    '3 ignored-attribute Unknown highlighting option `title`',
    '3 ignored-attribute Unknown style `__proto__`; using `default`',
    '3 unknown-language Unknown language `nope`'
  ])
})

test('a fence cannot repeat a long value on every line', () => {
  const file = toFile(markdown(), `~~~ {.text linespans=${'a'.repeat(300)}}\nx\n~~~`)
  expect(file.messages[0].reason).toBe('Option `linespans` is longer than 256 characters')
  expect(String(file)).toBe(render('~~~ text\nx\n~~~'))
})

test('CRLF and an info string of CommonMark', () => {
  expect(render('```js title="x"\r\nlet\r\na\r\n```')).toBe(render('```js\nlet\na\n```'))
})

test.each([
  [remarkCodehilite, remarkFencedCode],
  [remarkFencedCode, remarkCodehilite]
])('beside fenced code, order %#', (...plugins) => {
  const input = '```{.text .a}\nx\n```\n\n```{.js #b use_pygments=false}\ny\n```\n'
  const processor = unified().use(remarkParse).use(plugins)
  expect(String(toFile(processor(), input))).toBe(
    '<div class="a codehilite"><pre><span></span><code>x\n</code></pre></div>\n<pre id="b"><code class="language-js">y\n</code></pre>'
  )
  expect(String(processor().use(remarkStringify).processSync(input))).toBe(input)
})

describe('remark-stringify', () => {
  const afterList = {name: 'code after a list', input: '100.  a\n\n    :::python\n    pass'}

  test.each([...readFixtures(import.meta.url), afterList])('keeps $name', ({input, options}) => {
    for (const fences of [true, false]) {
      const processor = markdown(options).use(remarkStringify, {fences})
      const before = processor.stringify(processor.parse(input))
      expect(String(processor.processSync(input))).toBe(before)
      expect(render(before, options)).toBe(render(input, options))
    }
  })
})

test('lexer options', () => {
  const code = (options) =>
    /<code>(.*)<\/code>/s.exec(render('```text\n\n a\tb\n\n```', options))[1]
  expect(code({})).toBe(' a\tb\n')
  // The reference strips empty lines itself, before Pygments sees the code.
  expect(code({stripnl: false})).toBe(' a\tb\n')
  expect(code({stripall: true, tabsize: 4, ensurenl: false})).toBe('a   b\n')
})

test('PHP needs no opening tag', () => {
  expect(render('```php\necho\n```')).toContain('<span class="k">echo</span>')
})

test('two blocks with the same line ids get a warning', () => {
  const input = '```text\na\n```\n\n```{.text linenostart=2}\nb\n```\n\n```text\nc\n```'
  const {messages} = toFile(markdown({lineanchors: 'L'}), input)
  expect(messages.map(({line, ruleId}) => [line, ruleId])).toEqual([[9, 'duplicate-id']])
  expect(messages[0].reason).toContain('`L-1`')
})

test.each([
  ['line numbers', '{.text linenums=inline noclasses=1}', '\n'],
  ['anchors', `{.text lineanchors=${'a'.repeat(250)}}`, '\n'],
  ['class prefixes', `{.js classprefix=${'a'.repeat(250)}}`, 'a<'],
  ['inline styles', '{.js noclasses=1 pygments_style=monokai}', 'a<']
])('%s cannot multiply a block', (_, info, unit) => {
  const file = toFile(markdown(), `~~~ ${info}\na${unit.repeat(100_000 / unit.length)}a\n~~~`)
  expect(file.value.length).toBeLessThan(1_000_000)
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['repeat-limit'])
})

test.each(readFixtures(import.meta.url))('the tree of $name is valid mdast', ({input, options}) => {
  expect(treesFaults(markdown(options), input)).toEqual([])
})
