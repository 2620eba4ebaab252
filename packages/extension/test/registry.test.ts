import {expect, test} from 'vitest'
import {parseBoolValue, Registry} from '../src/index.js'

function filled() {
  const registry = new Registry()
  registry.register('low', 'a', 1)
  registry.register('high', 'b', 20.5)
  registry.register('tied', 'c', 1)
  return registry
}

test('items go from the highest priority down, and ties by arrival', () => {
  const registry = filled()
  expect([...registry]).toEqual(['high', 'low', 'tied'])
  expect(registry.getIndexForName('a')).toBe(1)
  expect(['b', 1, -1, 'x'].map((key) => registry.get(key))).toEqual([
    'high',
    'low',
    'tied',
    undefined
  ])
})

test('a name holds one item', () => {
  const registry = filled()
  const item = {}
  expect([registry.has(item), registry.length]).toEqual([false, 3])
  registry.register(item, 'a', 1)
  expect([...registry]).toEqual(['high', 'tied', item])
  expect(registry.has(item)).toBe(true)
  registry.deregister('a')
  expect([registry.has('a'), registry.length]).toEqual([false, 2])
})

test('mistakes throw', () => {
  const registry = filled()
  expect(() => registry.deregister('x')).toThrow('no item is named `x`; it holds a, b, c')
  expect(() => registry.deregister('x', false)).not.toThrow()
  expect(() => registry.getIndexForName('x')).toThrow(RangeError)
  expect(() => registry.register('item', 'x', '>b')).toThrow('must be a finite number')
  expect(() => registry.register('x', {}, 1)).toThrow('a name must be')
})

test('parseBoolValue', () => {
  for (const value of ['True', 'yes', 'Y', 'on', '1', 2, true])
    expect(parseBoolValue(value)).toBe(true)
  for (const value of ['FALSE', 'no', 'n', 'off', '0', 'None', 0, null]) {
    expect(parseBoolValue(value)).toBe(false)
  }
  expect(() => parseBoolValue('maybe')).toThrow('Cannot read "maybe" as a boolean')
  expect(parseBoolValue('maybe', {failOnErrors: false})).toBe(null)
  expect(['None', null, 'no'].map((value) => parseBoolValue(value, {preserveNone: true}))).toEqual([
    null,
    null,
    false
  ])
})
