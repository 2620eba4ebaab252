import {Markdown} from '@pymd/markdown'
import {expect, test} from 'vitest'
import {
  notebookToTree,
  parseMarkdownNotebook,
  parseNotebook,
  parseScript
} from '../src/notebooks/index.js'

function show(cells, options = {}) {
  const notebook = parseNotebook(JSON.stringify({cells}))
  const tree = notebookToTree(notebook, {
    saveImage: (name, bytes) => `${bytes}${name.slice(-4)}`,
    ...options
  })
  return new Markdown({extensions: [() => () => tree]}).convert('').replaceAll('\n', '')
}
const markdown = (source, rest = {}) => show([{cell_type: 'markdown', source, ...rest}])
const outputs = (list, options) =>
  show([{cell_type: 'code', source: '', outputs: list}], options).replace(/<\/?div.*?>/g, '')
const display = (data) => ({output_type: 'display_data', data})
const math = (tex, kind = 'inline') => `<span class="math math-${kind}">${tex}</span>`
const sources = ({cells}) => cells.map(({type, source, tags}) => [type, source, ...tags].join(':'))

test.each([
  ['a\n- b ~~c~~', '<p>a</p><ul><li>b <del>c</del></li></ul>'],
  ['$ a*b*c $ \\$1 `$a$`', `<p>${math('a*b*c')} $1 <code>$a$</code></p>`],
  ['a $$\nb\n- c\n$$', `<p>a ${math('b- c', 'display')}</p>`],
  ['\\begin{a}_b_\\end{a}', `<p>${math('\\begin{a}_b_\\end{a}', 'display')}</p>`],
  ['$1\n\n$2', '<p>$1</p><p>$2</p>'],
  ['<div title="$a$">$b<c$</div>', `<div title="$a$">${math('b&lt;c')}</div>`],
  ['#a\n\n```\n#b $c$\n```', '<h1>a</h1><pre><code>#b $c$</code></pre>'],
  ['[a][b]\n\n[b]: c', '<p><a href="c">a</a></p>']
])('the Markdown %j', (source, html) => {
  expect(markdown(source)).toBe(html)
})

test('an attachment', () => {
  const attachments = {'a b': {'image/png': btoa('dot')}}
  expect(markdown('![](attachment:a%20b)', {attachments})).toContain('src="dot.png"')
})

test('printed text stays text, with its colours', () => {
  const stream = (text) => ({output_type: 'stream', name: 'stdout', text})
  expect(outputs([stream(['<b ']), stream('\u001B[31mc\u001B[0m')])).toBe(
    '<pre>&lt;b <span class="ansi-red">c</span></pre>'
  )
})

test.each([
  [{'text/plain': 'a', 'text/html': '<b>a</b>'}, '<b>a</b>'],
  [{'image/png': 'AA==', 'text/latex': '$$a$$'}, `<p>${math('a', 'display')}</p>`],
  [{'text/markdown': '*a*'}, '<p><em>a</em></p>']
])('the best form of %j', (data, html) => {
  expect(outputs([display(data)])).toBe(html)
})

test('an output that cannot be shown is named', () => {
  const reasons = []
  expect(outputs([display({'a/b': {}})], {warn: (reason) => reasons.push(reason)})).toBe('')
  expect(reasons).toEqual(['An output of the type `a/b` is left out'])
})

test('format 3', () => {
  const cells = [
    {cell_type: 'heading', level: 2, source: 'a'},
    {cell_type: 'code', input: ['b'], outputs: [{output_type: 'pyout', png: 'AA=='}]}
  ]
  const notebook = parseNotebook(JSON.stringify({worksheets: [{cells}]}))
  expect(sources(notebook)).toEqual(['markdown:## a', 'code:b'])
  expect([...notebook.cells[1].outputs[0].data]).toEqual([['image/png', 'AA==']])
})

test.each([
  ['{', /not valid JSON/],
  ['[]', /no list of `cells`/],
  ['{"cells": [null]}', /Cell 1 has no `cell_type`/]
])('%j is no notebook', (text, error) => {
  expect(() => parseNotebook(text)).toThrow(error)
})

test("Jupytext's formats", () => {
  expect(
    sources(parseScript('# ---\n# a: b\n# ---\n# %% [md]\n# # A\n# %% tags=["t"]\n# %time b'))
  ).toEqual(['markdown:# A', 'code:%time b:t'])
  expect(sources(parseScript('# A\n\ndef f():\n\n    b\n\n# +\nc\n\n# d\n# -\n'))).toEqual([
    'markdown:A',
    'code:def f():\n\n    b',
    'code:c\n\n# d'
  ])
  expect(
    sources(parseMarkdownNotebook('```sh\na\n```\n```{code-cell}\n:tags: [t]\nb\n```'))
  ).toEqual(['markdown:```sh\na\n```', 'code:b:t'])
})
