import {defineExtension} from '@pymd/extension'
import remarkPymd, {markdown} from '@pymd/markdown'
import rehypeBleach, {clean, linkify, pymdWhitelist, rehypeLinkify} from '@pymd/rehype-bleach'
import remarkToc from '@pymd/remark-toc'
import remarkWikilinks from '@pymd/remark-wikilinks'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {extensions} from '../scripts/catalogue.mjs'

/** The first use comes before `remark-rehype`, and the others after it, as on a shared processor. */
function render(text, [first, ...later]) {
  const base = unified().use(remarkParse).use([first]).use(remarkRehype).use(rehypeStringify)
  return String(base().use(later).processSync(text))
}

const shout = defineExtension({
  name: 'shout',
  config: {before: '', after: '', change: (text) => text},
  extend(md, {before, after, change}) {
    const run = (lines) => lines.map((line) => before + change(line) + after)
    md.preprocessors.register({run}, 'shout', 10)
  }
})

describe.each([
  ['remarkToc', remarkToc, '# h i', {separator: '_'}, {permalink: true}],
  ['remarkWikilinks', remarkWikilinks, '[[A]]', {baseUrl: '/w/'}, {endUrl: '.html'}],
  ['an extension', shout, 'a', {before: '('}, {after: ')'}],
  [
    'remarkPymd',
    remarkPymd,
    '# h i',
    {extensions: ['toc'], extensionConfigs: {toc: {separator: '_'}}},
    {extensionConfigs: {toc: {permalink: true}}}
  ]
])('%s', (_, plugin, text, first, second) => {
  const forms = [
    (options) => [plugin, structuredClone(options)],
    (options) => plugin(Object.freeze(options))
  ]
  const [tuple] = forms

  test('merges its options as unified does, in any mix of the forms', () => {
    const expected = render(text, [tuple(first), tuple(second)])
    expect([first, second].map((one) => render(text, [tuple(one)]))).not.toContain(expected)
    for (const one of forms)
      for (const other of forms) expect(render(text, [one(first), other(second)])).toBe(expected)
  })

  test('keeps its options when it is used again without any', () => {
    expect(render(text, [plugin(first), plugin(), plugin])).toBe(render(text, [tuple(first)]))
  })

  test('is turned off by `false`, and on again by options', () => {
    const off = render(text, [() => {}])
    expect(render(text, [plugin(first), [plugin, false]])).toBe(off)
    expect(render(text, [tuple(first), [plugin(), false]])).toBe(off)
    expect(render(text, [plugin(second), [plugin, false], plugin(first)])).toBe(
      render(text, [tuple(first)])
    )
  })
})

const plugins = extensions.filter(({plugin}) => plugin)

test.each(plugins)('$name adds nothing once it is turned off', ({plugin}) => {
  const processor = unified().use(plugin({})).use(plugin, false).freeze()
  expect([processor.data(), processor.attachers.length]).toEqual([{}, 2])
})

test('a frozen whitelist takes further options', () => {
  const uses = [() => {}, rehypeBleach(pymdWhitelist), rehypeBleach({attributes: {a: []}})]
  expect(render('[a](javascript:b "c")', uses)).toBe('<p><a title="c">a</a></p>')
})

test('the preset takes an option again in another spelling', () => {
  const uses = [[remarkPymd({tab_length: 8}), {tabLength: 2}]]
  expect(render('  a', uses)).toContain('<pre>')
})

test('a later use configures an extension of the preset, or turns it off', () => {
  const preset = remarkPymd({extensions: ['toc(separator=_)']})
  expect(render('# a b', [preset, remarkToc({baselevel: 2})])).toBe('<h2 id="a_b">a b</h2>')
  expect(render('# a b', [preset, [remarkToc, false]])).toBe('<h1>a b</h1>')
})

test('`extensions` takes the call form', () => {
  const listed = ['toc', remarkToc({separator: '_'}), remarkToc({baselevel: 2})]
  expect(markdown('# a b', {extensions: listed})).toBe('<h2 id="a_b">a b</h2>')
  expect(markdown('# a', {extensions: [...listed, [remarkToc, false]]})).toBe('<h1>a</h1>')
  expect(markdown('a', {extensions: [shout({before: '('}), shout({after: ')'})]})).toBe(
    '<p>(a)</p>'
  )
  expect(markdown('a.org', {extensions: [rehypeLinkify({nofollow: false})]})).toBe(
    '<p><a href="http://a.org">a.org</a></p>'
  )
  expect(markdown('*a*', {extensions: [rehypeBleach({tags: ['p'], strip: true})]})).toBe('<p>a</p>')
})

test.each([remarkToc, remarkToc({}), remarkPymd])(
  "names the cause in Astro's default processor",
  (plugin) => {
    expect(() =>
      plugin({fileURL: undefined, sourceFormat: 'markdown', source: '', data: {}})
    ).toThrow(/runs no unified plugins; set `markdown.processor`/)
  }
)

describe('a function that gives a promise', () => {
  const later = async () => 'x'
  const rejecting = () => Promise.reject(new Error('late'))
  const shapes = [later, [later], {a: later}, [{name: 'a', class: 'a', format: later}]]

  test('is refused in every option of the catalogue', () => {
    const cases = plugins.flatMap(({plugin, schema}) =>
      Object.entries(schema).flatMap(([name, {accepts, test}]) =>
        accepts.includes('function')
          ? shapes.filter(test).map((value) => [plugin, name, value])
          : []
      )
    )
    expect(cases.length).toBeGreaterThan(10)
    for (const [plugin, name, value] of cases) {
      expect(() => plugin({[name]: value})).toThrow(new RegExp(`\`${name}\`.* gives a promise`))
    }
  })

  test.each([
    ['buildUrl', () => render('[[A]]', [remarkWikilinks({buildUrl: rejecting})])],
    ['pages', () => render('[[A]]', [remarkWikilinks({pages: rejecting})])],
    ['slugify', () => markdown('# a', {extensions: [['toc', {slugify: rejecting}]]})],
    ['change', () => render('a', [shout({change: rejecting})])],
    ['allowAttribute', () => clean('<a id="b">', {allowAttribute: rejecting})],
    ['attributes', () => clean('<a id="b">', {attributes: {a: rejecting}})],
    ['callbacks', () => linkify('a.org', {callbacks: [rejecting]})],
    ['extend', () => defineExtension({name: 'a', extend: later})]
  ])('is refused by name: %s', (name, run) => {
    expect(run).toThrow(new RegExp(`\`${name}\`.* gives a promise`))
  })

  test("is refused as a processor's method", () => {
    const extend = (md) => md.blockProcessors.register({test: later, run() {}}, 'slow', 1)
    expect(() => render('a', [defineExtension({name: 'a', extend})])).toThrow(/`slow`.* a promise/)
  })
})
