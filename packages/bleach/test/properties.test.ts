import fc from 'fast-check'
import {expect, test} from 'vitest'
import {clean, delinkify, linkify, rehypeBleach, rehypeSafeMode} from '../src/index.js'
import {html, nodes, options, runs, tags} from './generators.mjs'
import {pipeline, render, renderNodes} from './support.mjs'
import {parsedNodes, schemesIn, violations} from './violations.mjs'

const timeout = 3_600_000
const property = (name, count, ...parts) =>
  test(name, () => fc.assert(fc.property(...parts), runs(count)), timeout)

function expectWhitelisted(output, whitelist) {
  for (const scripting of [true, false]) {
    expect(violations(parsedNodes(output, scripting), whitelist)).toEqual([])
  }
}

test('the check sees each kind of violation', () => {
  const whitelist = {tags: ['a'], attributes: ['href', 'style'], styles: [], protocols: ['http']}
  const source = '<b id=a></b><a href="java\tscript:a" style="top: 0"></a><!---->'
  expect(violations(parsedNodes(source, true), {...whitelist, stripComments: true})).toEqual([
    'tag b',
    'attribute id',
    'protocol javascript in href',
    'style top',
    'tag #comment'
  ])
})

property('clean gives only what is allowed, and is idempotent', 1000, html, options, (input, o) => {
  const output = clean(input, o)
  expectWhitelisted(output, o)
  expect(clean(output, o)).toBe(output)
})

property('so does the plugin on Markdown', 300, html, options, (input, o) => {
  const output = render(input, [rehypeBleach, o])
  expectWhitelisted(output, o)
  expect(renderNodes([{type: 'raw', value: output}], [rehypeBleach, o])).toBe(output)
})

property('so does the plugin on generated elements', 300, nodes, options, (children, o) => {
  const output = renderNodes(children, [rehypeBleach, o])
  expectWhitelisted(output, o)
  expect(renderNodes([{type: 'raw', value: output}], [rehypeBleach, o])).toBe(output)
})

property('a function allows what the same list does', 200, html, options, (input, o) => {
  const attributes = (name) => o.attributes.includes(name)
  expect(clean(input, {...o, attributes})).toBe(clean(input, o))
})

property('linkify and delinkify add nothing but links', 200, html, options, (input, o) => {
  const output = clean(input, o)
  expectWhitelisted(delinkify(output), o)
  expectWhitelisted(linkify(output), {
    ...o,
    tags: [...o.tags, 'a'],
    attributes: [...o.attributes, 'href', 'rel'],
    protocols: [...o.protocols, 'http', 'https', 'ftp']
  })
})

const modes = fc.constantFrom('replace', 'remove', 'escape')

property('safe mode leaves nothing that runs script', 300, nodes, modes, (children, mode) => {
  const output = renderNodes(structuredClone(children), [rehypeSafeMode, {mode}])
  for (const {tag, attributes} of parsedNodes(output, true)) {
    expect(tag).not.toMatch(/^(script|style|iframe|object|embed|meta|base|link|animate|set)$/)
    for (const [name, value] of attributes) {
      expect(name).not.toMatch(/^on|^srcdoc$/)
      expect(schemesIn(tag, name, value).join()).not.toMatch(/javascript|vbscript|data/)
    }
  }
})

const anyText = fc.string({unit: fc.integer({min: 0, max: 0xffff}).map(String.fromCharCode)})

property('no text makes anything throw', 200, html, anyText, html, (...parts) => {
  const input = parts.join('')
  expect(() => {
    clean(input, {tags, attributes: () => true})
    linkify(input, {parseEmail: true, filterUrl: '/out?to={url}', filterText: 5})
    delinkify(input, {allowDomains: '**'})
    render(input, rehypeSafeMode)
  }).not.toThrow()
})

test('one processor on many files at once gives what fresh ones give', async () => {
  const inputs = fc.sample(html, runs(50))
  const shared = pipeline([rehypeBleach, {tags}]).freeze()
  const files = await Promise.all(inputs.map((input) => shared.process(input)))
  expect(files.map(String)).toEqual(inputs.map((input) => render(input, [rehypeBleach, {tags}])))
})
