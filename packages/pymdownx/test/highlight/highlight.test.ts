import {RepeatBudget} from '@pymd/util'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {
  htmlProcessor,
  markdownProcessor,
  toHtml,
  toMarkdown
} from '../../../../test/support/pipeline.js'
import {onBothParsers, testPlugin} from '../../../../test/support/plugin-suite.js'
import remarkAttrList from '../../../attr-list/src/index.js'
import remarkFencedCode from '../../../fenced-code/src/index.js'
import remarkHighlight from '../../src/highlight/index.js'
import remarkSuperfences from '../../src/superfences/index.js'

testPlugin(import.meta.url, remarkHighlight)

onBothParsers('with fences %s', (_, base) => {
  const pluginsFor = (options) => [...base, remarkSuperfences, [remarkHighlight, options]]
  const render = (text, options) => toHtml(text, pluginsFor(options))

  test('lines get ids from the number or the id of their fence', () => {
    const html = render('```\na\n```\n\n```{#x}\nb\n```\n\n```\nc\n```', {lineSpans: 's'})
    expect(html.match(/s-\w+-\d/g)).toEqual(['s-0-1', 's-x-1', 's-2-1'])
  })

  test('numbers link to their lines', () => {
    const html = render('``` linenums="4"\na\n```', {anchorLinenums: true})
    expect(html).toContain('<a href="#__codelineno-0-4">4</a>')
    expect(html).toContain('<a id="__codelineno-0-4" name="__codelineno-0-4"></a>')
  })

  test.each([
    [true, '', true],
    [true, ' linenums="0"', false],
    [null, '', false],
    [false, ' linenums="1"', false]
  ])('linenums %j and the header %j', (linenums, header, isNumbered) => {
    expect(render(`\`\`\`${header}\na\n\`\`\``, {linenums}).includes('linenos')).toBe(isNumbered)
  })

  test.each([
    ['py', {}, 'language-py'],
    ['nonesuch', {}, 'language-text'],
    ['nonesuch', {defaultLang: 'py'}, 'language-python'],
    ['Own', {extendPygmentsLang: [{name: 'own', lang: 'ini'}]}, 'language-Own']
  ])('the class for %s with %j', (name, options, className) => {
    const html = render(`\`\`\`${name}\n\`\`\``, {pygmentsLangClass: true, ...options})
    expect(html).toContain(`<div class="${className} highlight">`)
  })

  test('an unknown language is a note, not a warning', () => {
    const {messages} = htmlProcessor(pluginsFor({})).processSync('```nonesuch\n```')
    expect(messages).toMatchObject([{ruleId: 'unknown-language', line: 1, fatal: undefined}])
  })

  test('titles come from the language', () => {
    const options = {autoTitle: true, autoTitleMap: {Python: 'Snake'}}
    const html = render('```py\n```\n\n```pycon\n```\n\n```py title=""\n```', options)
    expect(html.match(/(?<="filename">)[^<]+/g)).toEqual(['Snake', 'Python Console Session'])
  })

  test('the slip `pymdownx.inline` gives a table', () => {
    expect(render('```\na\n```', {linenums: true, linenumsStyle: 'pymdownx.inline'})).toContain(
      '<table'
    )
  })

  test('`stripnl: false` keeps empty lines', () => {
    expect(render('```\n\na\n```', {stripnl: false})).toContain('<code>\na\n</code>')
  })

  test.each([
    [false, '<pre class="highlight"><code id="i" class="language-js b" k="v">a</code></pre>'],
    [true, '<pre id="i" class="language-js highlight b" k="v"><code>a</code></pre>']
  ])('without Pygments, and with codeAttrOnPre %j', (codeAttrOnPre, html) => {
    const plugins = [...pluginsFor({usePygments: false, codeAttrOnPre}), remarkAttrList]
    expect(toHtml('```{.js #i .b k=v}\na\n```', plugins)).toBe(html)
  })

  test.each([
    [
      'pycon title="a b" hl_lines="2-3 1" linenums="5"',
      {},
      'python',
      'title="a b" {1-3} showLineNumbers startLineNumber=5'
    ],
    ['{.Markdown hl_lines="1 3"}', {}, 'markdown', '{1,3}'],
    [' title="a"', {}, 'text', 'title="a"'],
    [
      '',
      {defaultLang: 'py', autoTitle: true, linenums: true},
      'python',
      'title="Python" showLineNumbers'
    ],
    ['', {}, null, null]
  ])('a host gets %j as a `code` node', (header, options, lang, meta) => {
    const plugins = [...pluginsFor({useHost: true, ...options}), remarkFencedCode]
    const text = `\`\`\`${header}\na\nb\nc\n\`\`\`\n`
    const processor = markdownProcessor(plugins)
    const [node] = processor.runSync(processor.parse(text)).children
    expect(node).toMatchObject({type: 'code', lang, meta, value: 'a\nb\nc'})
    expect(toMarkdown(text, plugins).replace('``` ', '```')).toBe(text.replace('``` ', '```'))
  })

  test('indented code stays indented for a host', () => {
    const plugins = pluginsFor({useHost: true, defaultLang: 'js'})
    expect(toHtml('    a', plugins)).toBe('<pre><code class="language-javascript">a\n</code></pre>')
    expect(toMarkdown('    a\n', plugins)).toBe('    a\n')
  })
})

test('inline styles need known colours', () => {
  expect(() => toHtml('', [[remarkHighlight, {noclasses: true, pygmentsStyle: 'x'}]])).toThrow(
    /^remarkHighlight: with `noclasses`, option `pygmentsStyle` accepts/
  )
})

test('blocks past the budget are not highlighted', () => {
  const page = new VFile('    a')
  const budget = new RepeatBudget(page, 'test', '')
  budget.allows(2_000_000, {type: 'root'})
  const file = htmlProcessor([remarkHighlight]).processSync(page)
  expect(file.messages).toMatchObject([{ruleId: 'repeat-limit', source: 'remark-highlight'}])
  expect(String(file)).toBe('<pre class="highlight"><code>a</code></pre>')
})
