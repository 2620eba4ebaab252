import {compile} from '@mdx-js/mdx'
import rehypeBleach from '@pymd/rehype-bleach'
import rehypeRaw from 'rehype-raw'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import remarkPymd from '../dist/index.js'

const raw = {allowDangerousHtml: true}
const start = (options) => unified().use(remarkParse).use(remarkPymd, options)
const finish = (processor) => processor.use(remarkRehype, raw).use(rehypeStringify, raw)

test('takes both call forms, and JSON', () => {
  const options = JSON.parse(
    '{"extensions": ["toc"], "extension_configs": {"toc": {"baselevel": 2}}}'
  )
  const html = '<h2 id="a">a</h2>'
  expect(String(finish(start(options)).processSync('#a'))).toBe(html)
  expect(
    String(finish(unified().use(remarkParse).use(remarkPymd(options))).processSync('#a'))
  ).toBe(html)
})

test('refuses what only `Markdown` can do', () => {
  expect(() => remarkPymd({outputFormat: 'html'})).toThrow(
    'remarkPymd: unknown option `outputFormat`'
  )
  expect(() => remarkPymd({extensions: [rehypeRaw]})).toThrow(
    'add rehype plugins after `remark-rehype`'
  )
})

test('waits for asynchronous plugins, and passes their errors on', async () => {
  const replace = () => async () => ({type: 'root', children: [{type: 'thematicBreak'}]})
  expect(String(await finish(start({extensions: [replace]})).process('a'))).toBe('<hr>')
  const fail = () => () => Promise.reject(new Error('broken'))
  await expect(finish(start({extensions: [fail]})).process('a')).rejects.toThrow('broken')
})

describe.each([
  ['bleach', {extensions: ['bleach']}, '<p>List&#x3C;String> <a>b</a></p>'],
  ['safeMode', {safeMode: true}, '<p>List[HTML_REMOVED] <a>b</a></p>']
])('%s', (name, options, html) => {
  const text = 'List<String> [b](javascript:x)'

  test.each([
    ['raw HTML', (processor) => processor.use(remarkRehype, raw)],
    ['no allowDangerousHtml', (processor) => processor.use(remarkRehype)],
    ['rehype-raw', (processor) => processor.use(remarkRehype, raw).use(rehypeRaw)],
    ['rehypeBleach', (processor) => processor.use(remarkRehype, raw).use(rehypeBleach)]
  ])('applies in a pipeline with %s', (_, extend) => {
    expect(String(extend(start(options)).use(rehypeStringify, raw).processSync(text))).toBe(html)
  })

  test('applies without a compiler, as in react-markdown', () => {
    const processor = start(options).use(remarkRehype, raw)
    const tree = processor.runSync(processor.parse(text), text)
    expect(unified().use(rehypeStringify, raw).stringify(tree)).toBe(html)
  })

  test('stays last in a copy of a frozen processor', () => {
    const addScript = () => (tree) => {
      tree.children[0].properties.onClick = 'x'
    }
    const frozen = finish(start(options)).freeze()
    expect(String(frozen().use(addScript).processSync(text))).toBe(html)
  })

  test('throws where no HTML tree comes out', async () => {
    for (const input of [text, '']) {
      expect(() => start(options).use(remarkStringify).processSync(input)).toThrow(
        new RegExp(`cannot apply \`${name}\`.*Add \`.use\\(remarkRehype`)
      )
    }
    await expect(compile('a', {remarkPlugins: [[remarkPymd, options]]})).rejects.toThrow(
      /add `rehype\w+` .* to `rehypePlugins`/
    )
  })
})

test('warns when remark-rehype drops HTML that bleach would keep', () => {
  const file = start({extensions: ['bleach']})
    .use(remarkRehype)
    .use(rehypeStringify)
    .processSync('a <em>b</em>')
  expect(file.messages).toMatchObject([{ruleId: 'raw-html-dropped', line: 1, column: 3}])
})

test('works in MDX', async () => {
  const code = await compile('#Title {#top}', {
    remarkPlugins: [[remarkPymd, {extensions: ['attr_list']}]]
  })
  expect(String(code)).toContain('id: "top"')
})
