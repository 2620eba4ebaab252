// `Markdown` leaves out steps without work, and writes plain content without an HTML tree.
import {extensionNames, Markdown, markdown} from '@pymd/markdown'
import {addSteps} from '@pymd/util'
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import {expect, test} from 'vitest'
import {check} from './support/fuzz.js'
import {anyText} from './support/mixes.js'

/** A step of someone else's, beside which all steps run. */
function stepOf(run) {
  return function plugin() {
    return addSteps(this, {name: 'other', priority: 1000, run})
  }
}

/** Reads the whole HTML tree, so that all of it is built. */
const copyTree = () => (tree) => structuredClone(tree)

function comparerFor(options) {
  const short = new Markdown(options)
  const long = new Markdown({
    ...options,
    extensions: [...options.extensions, stepOf(() => {})],
    rehypePlugins: [copyTree]
  })
  const resultOf = (converter, text) => [converter.convert(text), converter.messages.map(String)]
  return (text) => {
    expect(resultOf(short, text)).toEqual(resultOf(long, text))
  }
}

const pythons = extensionNames.filter((name) => !/^(?:bleach|nl2br|pymdownx)/.test(name))

test.each([
  ["Python-Markdown's", pythons, {permalink: true}],
  ['all', extensionNames.filter((name) => name !== 'bleach'), {permalink: true, anchorlink: true}],
  ["other people's", ['toc', 'attr_list', remarkGfm, remarkDirective, remarkMath], {}]
])('with %s extensions, the shortcuts change no byte', (_, extensions, toc) => {
  check(fc.property(anyText, comparerFor({extensions, extensionConfigs: {toc}})), 150)
})

const fences = ['python', 'python linenums="9" hl_lines="2-3"', `{.html id='a&"b'}`, ''].map(
  (header) => `~~~${header}\nif a < b & "c":\n\n    <p>é</p>  # >\n~~~`
)

test.each([
  ['pymdownx.highlight', {}],
  ['pymdownx.highlight', {anchor_linenums: true}],
  ['pymdownx.highlight', {line_spans: 's', line_anchors: '<a>'}],
  ['pymdownx.highlight', {linenums: true, linenums_style: 'pymdownx-inline'}],
  ['pymdownx.highlight', {noclasses: true}],
  ['codehilite', {classprefix: '"', hl_lines: [1], linenostart: 0, lineanchors: 'a'}],
  ['codehilite', {wrapcode: false, linenums: true}]
])('code is written as it is built by %s with %j', (name, options) => {
  const fenced = name === 'codehilite' ? 'fenced_code' : 'pymdownx.superfences'
  fences.forEach(comparerFor({extensions: ['attr_list', fenced, [name, options]]}))
})

test('a fence without a prefix ends where it would if it were read by the line', () => {
  const converter = new Markdown({extensions: ['pymdownx.superfences']})
  const line = fc.constantFrom('```', '````', '```a', '~~~', ' ```', '> ```', '```\u00A0', 'a', '')
  const texts = fc.array(line).map((lines) => `a\n${lines.join('\n')}`)
  // With other line endings, a text is no longer as it was typed.
  const isSame = (text) => {
    expect(converter.convert(text)).toBe(converter.convert(text.replaceAll('\n', '\r\n')))
  }
  check(fc.property(texts, isSame), 300)
})

const tagsIn = ({tagName = [], children = []}) => [tagName, children.map(tagsIn)].flat(2)

test.each([
  ['plugin', (processor, see) => processor.use(() => see)],
  ['compiler', (processor, see) => Object.assign(processor, {compiler: (tree) => see(tree) ?? ''})]
])('a %s that an extension adds gets the whole HTML tree', (_, add) => {
  let tags: string[] = []
  function extension() {
    add(this, (tree) => {
      tags = tagsIn(tree)
    })
  }
  markdown('# A\n\n*b*', {extensions: [extension]})
  expect(tags).toEqual(['h1', 'p', 'em'])
})

test('what an extension changes in highlighted code reaches the page', () => {
  const shout = () => (tree) => {
    const code = tree.children[0].data.hChildren[0].children[1]
    code.children[0].children[0].value = 'PASS'
  }
  expect(markdown('~~~python\npass\n~~~', {extensions: ['pymdownx.superfences', shout]})).toContain(
    '<code><span class="k">PASS</span>'
  )
})

test("our steps get the work that someone else's step makes", () => {
  const sign = stepOf((tree) => {
    tree.children[0].children[0].value += ' (c)'
  })
  expect(markdown('Mine', {extensions: ['pymdownx.smartsymbols', sign]})).toBe('<p>Mine ©</p>')
})
