import {compileSync} from '@mdx-js/mdx'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import remarkCritic from '../../pymdownx/dist/critic/index.js'
import remarkToc from '../../toc/dist/index.js'
import {defineExtension, element} from '../src/index.js'
import {box, del, modes, only, pipeline, render, spans} from './support.js'

const pre = (run, priority, name) => only('preprocessors', {run}, priority, name)
const post = (tag, priority) =>
  only('postprocessors', {run: (html) => `<${tag}>${html}</${tag}>`}, priority, tag)
const ruleIds = (file) => file.messages.map((message) => message.ruleId)

describe.each(modes)('%s', (_, mode) => {
  test('preprocessors run by priority', () => {
    const add = (text, priority) => pre((lines) => [...lines, text], priority, text)
    expect(render('a', mode, add('c', 1), add('b', 2))).toBe('<p>a b c</p>')
    expect(render('a', mode, add('b', 2), add('c', 1))).toBe('<p>a b c</p>')
  })

  test('positions point into the file after lines are dropped, added and changed', () => {
    const rewrite = pre((lines) => [
      '*new*\n',
      ...lines.filter((line) => line !== 'DROP').map((line) => line.replace('$x', 'a long value'))
    ])
    const text = '*a*\r\nDROP\r\n\r\nDROP\r\n*a*\r\n\r\n*b* $x *c*\r\nDROP\r\n*d*'
    expect(spans(text, ['emphasis'], mode, rewrite)).toEqual([
      '',
      '*a*',
      '*a*',
      '*b*',
      '*c*',
      '*d*'
    ])
    const [, first, second] = pipeline(mode, rewrite).parse(text).children
    expect([first.position.start.line, second.position.start.line]).toEqual([1, 5])
  })

  test('a moved line is new text, and the others keep their positions', () => {
    const rotate = pre(([first, ...rest]) => [...rest, '', first])
    expect(spans('*a*\n\n*b*\n\n*c*', ['emphasis'], mode, rotate)).toEqual(['*b*', '*c*', ''])
  })

  test('preprocessors take their place among the other changes to the text', () => {
    const mark = (priority) => pre((lines) => [...lines, '{--b--}'], priority)
    const critic = remarkCritic({mode: 'accept'})
    for (const order of [(a, b) => [a, b], (a, b) => [b, a]]) {
      expect(render('a{++c++}', mode, ...order(critic, mark(40)))).toBe('<p>ac</p>')
      expect(render('a{++c++}', mode, ...order(critic, mark(20)))).toBe('<p>ac {--b--}</p>')
    }
  })

  test('remark-stringify keeps the lines that a preprocessor drops', () => {
    const drop = pre((lines) => lines.filter((line) => line !== 'DROP'))
    const processor = unified()
      .use(remarkParse)
      .use([...mode, drop])
      .use(remarkStringify)
    expect(String(processor.processSync('a\nDROP\nb\n\nc\n='))).toBe('a\nDROP\nb\n\n# c\n')
  })

  test('tree processors take their place among the steps of other plugins', () => {
    const heading = {type: 'heading', depth: 1, children: [{type: 'text', value: 'a'}]}
    const add = (priority) =>
      only(
        'treeProcessors',
        {run: (tree) => ({...tree, children: [structuredClone(heading)]})},
        priority
      )
    expect(render('x', mode, remarkToc, add(6))).toBe('<h1 id="a">a</h1>')
    expect(render('x', mode, add(4), remarkToc)).toBe('<h1>a</h1>')
  })

  test('remark-stringify writes what the author wrote', () => {
    const processor = unified()
      .use(remarkParse)
      .use([...mode, box, del])
      .use(remarkStringify)
    const text = '> :::\n> a\n>\n> b\n> :::\n\n--c *d*-- \\-\\-e--\n'
    expect(String(processor.processSync(text))).toBe(text)
  })

  test('a frozen processor and its copies serve many files', async () => {
    const base = pipeline(mode, box, post('main', 1)).freeze()
    const copy = base().use(del)
    const texts = [':::\n[a] --b--\n:::\n\n[a]: /a', ':::\n[a] --b--\n:::']
    const files = await Promise.all([
      copy.process(texts[0]),
      copy.process(texts[1]),
      base.process(texts[1])
    ])
    expect(files.map(String)).toEqual([
      '<main><div><p><a href="/a">a</a> <del>b</del></p></div></main>',
      '<main><div><p>[a] <del>b</del></p></div></main>',
      '<main><div><p>[a] --b--</p></div></main>'
    ])
  })

  test('the extension may come before the parser and the dialect', () => {
    const processor = unified()
      .use(del)
      .use(remarkParse)
      .use(mode)
      .use(remarkRehype)
      .use(rehypeStringify)
    expect(String(processor.processSync('--a--'))).toBe('<p><del>a</del></p>')
  })
})

describe('postprocessors', () => {
  test('run by priority, and are listed in the data', () => {
    const processor = pipeline(post('b', 1), post('i', 2)).freeze()
    expect(String(processor.processSync('a'))).toBe('<b><i><p>a</p></i></b>')
    expect(String(processor.processSync(''))).toBe('<b><i></i></b>')
    const list = processor.data('pymdPostprocessors')
    expect(list.map(({priority, run}) => [priority, run('', new VFile())])).toEqual([
      [2, '<i></i>'],
      [1, '<b></b>']
    ])
  })

  test('wrap a compiler that a preset attaches, and run after the sanitizer', () => {
    const processor = unified()
      .use(remarkParse)
      .use(post('main', 1))
      .use(function preset() {
        this.use(remarkRehype).use(rehypeSanitize).use(rehypeStringify)
      })
    expect(String(processor.processSync('a'))).toBe('<main><p>a</p></main>')
  })

  test('warn where there is no HTML', () => {
    const base = unified().use(remarkParse).use(post('b', 1))
    const file = new VFile('a')
    base().runSync(base().parse(file), file)
    const markdown = base().use(remarkStringify)
    const mdx = compileSync('a', {remarkPlugins: [post('b', 1)]})

    for (const result of [file, markdown.processSync('a'), markdown.processSync(''), mdx]) {
      expect(ruleIds(result)).toEqual(['postprocessors-skipped'])
      expect(String(result)).not.toContain('<b>')
    }
  })
})

describe('defineExtension', () => {
  const show = defineExtension({
    name: 'show',
    config: {text: 'a', loud: false},
    extend: (md, config) =>
      md.postprocessors.register({run: () => JSON.stringify(config)}, 'show', 1)
  })
  const configOf = (...use) =>
    JSON.parse(
      String(
        pipeline()
          .use(...use)
          .processSync('')
      )
    )

  test('takes options in both call forms', () => {
    expect(configOf(show)).toEqual({text: 'a', loud: false})
    expect(configOf(show, {text: 'b'})).toEqual({text: 'b', loud: false})
    expect(configOf(show({loud: 'Yes'}))).toEqual({text: 'a', loud: true})
  })

  test('checks options', () => {
    expect(() => show({txet: ''})).toThrow('show: unknown option `txet`; it accepts text, loud')
    expect(() => show({text: 1})).toThrow('show: option `text` accepts a string, not 1')
    expect(() => show({loud: 'very'})).toThrow('option `loud` accepts a boolean')
  })

  test('checks the definition and the processors', () => {
    expect(() => defineExtension({name: 'a'})).toThrow('`name` and `extend` are required')
    expect(() => render('', only('blockProcessors', {run() {}}))).toThrow('needs a method `test`')
    expect(() => render('', only('inlinePatterns', {pattern: 'a', handleMatch() {}}))).toThrow(
      'needs a regular expression'
    )
    for (const stage of ['preprocessors', 'treeProcessors', 'postprocessors']) {
      expect(() => render('', only(stage, {run: () => 1}))).toThrow('`test` must return')
    }
  })

  test("an extension can remove another's processors", () => {
    const empty = only('treeProcessors', {run: (tree) => void tree.children.pop()})
    const remove = defineExtension({
      name: 'remove',
      extend(md) {
        md.inlinePatterns.deregister('del')
        md.treeProcessors.deregister('test')
      }
    })
    expect(render('--a--', del, empty, remove)).toBe('<p>--a--</p>')
  })

  test('an element without a source is written as HTML', () => {
    const wrap = only('treeProcessors', {
      run(tree) {
        tree.children[0].children.push(element('b', {}, ['*']), element('br'))
        tree.children = [element('div', {id: 'x'}, tree.children)]
      }
    })
    const file = unified().use(remarkParse).use(wrap).use(remarkStringify).processSync('a')
    expect(String(file)).toBe('<div id="x">\n\na<b>\\*</b><br>\n\n</div>\n')
  })
})
