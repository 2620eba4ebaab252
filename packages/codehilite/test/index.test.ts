import {execFileSync} from 'node:child_process'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {readFixtures, testFixtures} from '../../../test/support/fixtures.js'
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

test('Node loads highlight.js only to highlight', () => {
  const script = `
    import {createRequire} from 'node:module'
    import {unified} from 'unified'
    import remarkCodehilite from '${new URL('../dist/index.js', import.meta.url)}'
    const {cache} = createRequire(import.meta.url)
    const loaded = () => Object.keys(cache).some((path) => path.includes('highlight.js'))
    const processor = unified().use(remarkCodehilite).freeze()
    console.log(loaded())
    processor.runSync({type: 'root', children: [{type: 'code', lang: 'js', value: 'a'}]})
    console.log(loaded())`
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: new URL('.', import.meta.url),
    encoding: 'utf8'
  })
  expect(output).toBe('false\ntrue\n')
})
