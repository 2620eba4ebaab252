import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {generateDocument} from '../../../test/support/generate.js'
import remarkAdmonition from '../../admonition/dist/index.js'
import remarkDefList from '../../def-list/dist/index.js'
import remarkDialect from '../../dialect/dist/index.js'
import remarkFootnotes from '../../footnotes/dist/index.js'
import remarkMdInHtml from '../../md-in-html/dist/index.js'
import remarkMeta from '../../meta/dist/index.js'
import {atomic, element, LimitError} from '../src/index.js'
import {box, boxProcessor, del, modes, only, pipeline, render, spans} from './support.js'

const processor = (start, run, priority = 175, name = 'test') =>
  only('blockProcessors', {test: (_, block) => block.text.startsWith(start), run}, priority, name)

const a = '<div><p>a</p></div>'
const ab = '<div><p>a</p><p>b</p></div>'

describe.each(modes)('%s', (_, mode) => {
  test.each([
    [':::\na\n:::', a],
    [':::\n\na\n\nb\n\n:::', ab],
    [':::\r\na\r\n\r\nb\r\n:::\r\n', ab],
    ['\uFEFF:::\na\n:::', a],
    [':::\n:::', '<div></div>'],
    [':::\na', '<p>::: a</p>'],
    [':::\na\n:::\n:::\na\n:::\nc', `${a}${a}<p>c</p>`],
    ['# h\n:::\na\n:::\n# i', `<h1>h</h1>${a}<h1>i</h1>`],
    [':::\n- a\n- b\n:::\nc', '<div><ul><li>a</li><li>b</li></ul></div><p>c</p>'],
    [
      ':::\n> a\n:::\n\n> b',
      '<div><blockquote><p>a</p></blockquote></div><blockquote><p>b</p></blockquote>'
    ],
    ['> :::\n> a\n>\n> b\n> :::', `<blockquote>${ab}</blockquote>`],
    ['> > :::\n> > a\n> > :::', `<blockquote><blockquote>${a}</blockquote></blockquote>`],
    ['> :::\n> a\n\n:::', '<blockquote><p>::: a</p></blockquote><p>:::</p>'],
    ['- :::\n  a\n  :::\n- c', `<ul><li>${a}</li><li>c</li></ul>`],
    ['- :::\n    a\n    :::', `<ul><li>${a}</li></ul>`],
    ['- :::\n\ta\n\t:::', `<ul><li>${a}</li></ul>`],
    ['1. :::\n    a\n\n    b\n    :::', `<ol><li>${ab}</li></ol>`],
    ['- :::\n    - a\n    :::', '<ul><li><div><ul><li>a</li></ul></div></li></ul>'],
    [
      '- c\n\n    :::\n\n    a\n\n    b\n\n    :::\n\n    d\n\ne',
      `<ul><li><p>c</p>${ab}<p>d</p></li></ul><p>e</p>`
    ],
    ['- c\n    - :::\n        a\n        :::', `<ul><li>c<ul><li>${a}</li></ul></li></ul>`],
    ['> - :::\n>     a\n>\n>     b\n>     :::', `<blockquote><ul><li>${ab}</li></ul></blockquote>`],
    [
      '- c\n\n    :::\n    ```\n    x\n    ```\n\n    a\n    :::\n\n    d',
      '<ul><li><p>c</p><div><pre><code>x↵</code></pre><p>a</p></div><p>d</p></li></ul>'
    ],
    ['- :::\n- :::', '<ul><li>:::</li><li>:::</li></ul>'],
    [':::\n> :::\n> a\n> :::\n:::', `<div><blockquote>${a}</blockquote></div>`],
    ['```\n\n:::\na\n:::\n```', '<pre><code>↵:::↵a↵:::↵</code></pre>'],
    [':::\n```\n:::\n```\n:::', '<div><pre><code>:::↵</code></pre></div>'],
    [
      '> :::\n> ```\n> :::\n> ```\n> :::',
      '<blockquote><div><pre><code>:::↵</code></pre></div></blockquote>'
    ],
    [':::\n\n    a\n\n\n    b\n\n:::', '<div><pre><code>a↵↵↵b↵</code></pre></div>'],
    [':::\n\n<hr>\n\n:::', '<div><hr></hr></div>']
  ])('%j', (text, html) => {
    expect(render(text, mode, box)).toBe(html)
  })

  test('references resolve into and out of nested blocks', () => {
    expect(render('[b]\n\n:::\n[a], [b]\n:::\n:::\n[b]: /b\n:::\n\n[a]: /a', mode, box)).toBe(
      '<p><a href="/b">b</a></p><div><p><a href="/a">a</a>, <a href="/b">b</a></p></div><div></div>'
    )
  })

  test.each([remarkFootnotes, remarkGfm])('footnotes resolve: %o', (footnotes) => {
    const html = render(
      'x[^b]\n\n:::\ny[^a]\n:::\n:::\n[^b]: B\n\n:::\n\n[^a]: A',
      mode,
      box,
      footnotes
    )
    expect(html.match(/<sup/g)).toHaveLength(2)
    expect(html).not.toContain('[^')
  })

  test('works in and around other containers', () => {
    const plugins = [mode, box, remarkAdmonition, remarkMeta]
    expect(render('!!! note\n    :::\n    a\n    :::', ...plugins)).toContain(a)
    expect(render(':::\n!!! note\n    a\n:::', ...plugins)).toMatch(/^<div><div class="adm/)
    expect(render('\n:::\nKey: value\n:::', ...plugins)).toBe('<div><p>Key: value</p></div>')
  })

  test('positions are true', () => {
    const text = '> x\n>\n> :::\n> a *b*\n>\n> - c\n> :::\n> *d*'
    expect(spans(text, ['extensionElement', 'emphasis', 'listItem'], mode, box)).toEqual([
      ':::\n> a *b*\n>\n> - c\n> :::',
      '*b*',
      '- c',
      '*d*'
    ])
  })

  test('a rule in the middle of a block, with text before and after', () => {
    const rule = only('blockProcessors', {
      test: (_, block) => block.text.includes('%%%'),
      run(parent, blocks, parser) {
        const block = blocks.shift()
        const at = block.text.indexOf('%%%')
        parser.parseBlocks(parent, block.slice(0, at))
        parent.children.push({type: 'thematicBreak'})
        blocks.unshift(block.slice(at + 3))
      }
    })
    expect(render('a\n%%%\nb %%% c', mode, rule)).toBe('<p>a</p><hr></hr><p>b</p><hr></hr><p>c</p>')
    expect(spans('a\n%%%\nb', ['paragraph', 'thematicBreak'], mode, rule)).toEqual([
      'a',
      '%%%',
      'b'
    ])
  })

  test('a title and indented content', () => {
    const details = processor('??? ', (parent, blocks, parser) => {
      const summary = element('summary')
      parser.parseInline(summary, blocks.shiftLine().slice(4))
      const node = element('details', {}, [summary])
      const content = []
      while (blocks.at(0)?.text.startsWith('    ')) content.push(blocks.shift().dedent())
      parser.parseBlocks(node, content)
      parent.children.push(node)
    })
    expect(render('??? 1. *t* [r] --s--\n    a\n\n    b\n\nc\n\n[r]: /r', mode, details, del)).toBe(
      '<details><summary>1. <em>t</em> <a href="/r">r</a> <del>s</del></summary>' +
        '<p>a</p><p>b</p></details><p>c</p>'
    )
  })

  test('prefixes, and text that patterns may or may not match', () => {
    const aside = processor('| ', (parent, blocks, parser) => {
      const node = element('aside', {}, ['--a--', atomic('--b--')])
      parser.parseBlocks(node, blocks.shift().removePrefix(/\| ?/))
      parent.children.push(node)
    })
    expect(render('| c\n|\n| # d', mode, aside, del)).toBe(
      '<aside><del>a</del>--b--<p>c</p><h1>d</h1></aside>'
    )
  })

  test('the nesting state', () => {
    const seen = {}
    const spy = processor('?', (_, blocks, parser) => {
      seen[blocks.at(0).text[1]] = parser.states.at(-1)
      expect(parser.isState('blockquote')).toBe(parser.states.at(-1) === 'blockquote')
      return false
    })
    render('?a\n\n> ?b\n\n- ?c\n\n    ?d\n\n- ?e\n\n:::\n?f\n:::', mode, spy, box)
    expect(seen).toEqual({
      a: undefined,
      b: 'blockquote',
      c: 'list',
      d: 'detabbed',
      e: 'looselist',
      f: 'box'
    })
  })

  test('blocks show fenced code and raw HTML as written', () => {
    const seen = []
    const spy = processor('?', (_, blocks) => {
      seen.push(blocks.at(1).text, blocks.at(2).text)
      return false
    })
    render('?\n\n```\na\n```\n\n<div>b</div>', mode, spy)
    expect(seen).toEqual(['```\na\n```', '<div>b</div>'])
  })

  test.each([
    ['takes nothing', () => {}],
    ['gives all back', (_, blocks) => blocks.unshift(blocks.shift())],
    [
      'takes, adds and declines',
      (parent, blocks) => {
        blocks.shift()
        blocks.shift()
        parent.children.push(element('hr'))
        return false
      }
    ]
  ])('a run that %s changes nothing', (_, run) => {
    expect(render('a\n\nb', mode, processor('', run))).toBe('<p>a</p><p>b</p>')
  })

  test('a processor may wrap the block that it was given', () => {
    const wrap = processor('a', (parent, blocks, parser) => {
      const node = element('div')
      parser.parseBlocks(node, blocks.shift())
      parent.children.push(node)
    })
    expect(render('a', mode, wrap)).toBe(a)
  })

  test('nesting is limited', () => {
    const peel = processor('%', (parent, blocks, parser) =>
      parser.parseBlocks(parent, blocks.shift().slice(1))
    )
    expect(render('%%%a', mode, peel)).toBe('<p>a</p>')
    expect(() => render('%'.repeat(5000), mode, peel)).toThrow(LimitError)
  })

  test('strings are no blocks', () => {
    const bad = processor('a', (parent, _, parser) => parser.parseBlocks(parent, ['b']))
    expect(() => render('a', mode, bad)).toThrow(/`parseBlocks` takes blocks/)
  })

  test('priority beats the order of use', () => {
    const make = (tag, priority) =>
      processor(
        'a',
        (parent, blocks) => void parent.children.push(element(tag, {}, [blocks.shift().text])),
        priority,
        tag
      )
    expect(render('a', mode, make('h1', 5), make('h2', 6))).toBe('<h2>a</h2>')
    expect(render('a', mode, make('h2', 6), make('h1', 5))).toBe('<h2>a</h2>')
  })

  test('openers without a closer do not each search to the end', () => {
    let tests = 0
    const closing = /^end$/
    closing[Symbol.search] = () => {
      tests++
      return -1
    }
    const open = processor('begin', (_, blocks) => blocks.takeUntil(closing) !== undefined)
    render('begin\n\n'.repeat(200), mode, open)
    expect(tests).toBe(200)
  })

  test('processors that decline leave any document as it is', () => {
    const plugins = [
      mode,
      remarkAdmonition,
      remarkDefList,
      remarkFootnotes,
      remarkMdInHtml,
      remarkGfm
    ]
    const idle = only(
      'blockProcessors',
      {test: () => true, run: (...all) => boxProcessor.run(...all)},
      175
    )
    const [plain, extended] = [pipeline(...plugins), pipeline(...plugins, idle)]
    for (let seed = 0; seed < 150; seed++) {
      const text = generateDocument(seed, {extensions: true})
      expect(extended.parse(text), text).toEqual(plain.parse(text))
    }
  })

  test('a document in a box is that document', () => {
    for (let seed = 0; seed < 100; seed++) {
      const text = generateDocument(seed, {sloppy: false})
      expect(render(`:::\n\n${text}\n:::`, mode, box), text).toBe(
        `<div>${render(text, mode)}</div>`
      )
    }
  })
})

test('with the dialect, a priority is a place among the built-in rules', () => {
  const take = (priority) => processor('#', (_, blocks) => void blocks.shift(), priority)
  expect(render('# a', remarkDialect, take(71))).toBe('')
  expect(render('# a', remarkDialect, take(69))).toBe('<h1>a</h1>')
  expect(render('# a', take(69))).toBe('')
})
