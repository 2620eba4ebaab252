import {lazyElement, unreadHtml} from '@pymd/util'
import {expect, test, vi} from 'vitest'

const text = (value) => ({type: 'text', value})
const make = (build = () => [text('<')]) => lazyElement('code', {build, write: () => '&lt;'})

test('it is written without being built', () => {
  const build = vi.fn()
  expect(unreadHtml(make(build))).toBe('&lt;')
  expect(build).not.toHaveBeenCalled()
})

test.each([
  ['a spread', (node) => ({...node})],
  ['a clone', (node) => structuredClone(node)],
  ['JSON', (node) => JSON.parse(JSON.stringify(node))],
  ['a spread after freezing', (node) => ({...Object.freeze(node)})]
])('%s gives an ordinary element', (_, copy) => {
  const result = copy(make())
  expect(result).toStrictEqual({
    type: 'element',
    tagName: 'code',
    properties: {},
    children: [text('<')]
  })
  expect(unreadHtml(result)).toBeUndefined()
})

test('children that were read or set are what counts', () => {
  const [read, set] = [make(), make()]
  read.children.push(text('a'))
  set.children = []
  expect([read.children, set.children]).toEqual([[text('<'), text('a')], []])
  expect([unreadHtml(read), unreadHtml(set)]).toEqual([undefined, undefined])
})
