import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {addSteps, checkOptions, definePlugin, is, splitText} from '../src/index.js'

describe('steps', () => {
  function orderOf(...names) {
    const log = []
    const priorities = {early: 3, middle: 2, late: 1, layout: -100}
    const plugins = names.map(
      (name) =>
        function () {
          const run = () => {
            log.push(name)
          }
          return name in priorities ? addSteps(this, {name, priority: priorities[name], run}) : run
        }
    )
    unified().use(plugins).runSync({type: 'root', children: []})
    return log
  }

  test('run by priority, each once', () => {
    expect(orderOf('late', 'early', 'middle', 'early')).toEqual(['early', 'middle', 'late'])
  })

  test('layout waits for the last plugin, and pulls no step forward', () => {
    expect(orderOf('layout', 'other', 'late')).toEqual(['other', 'late', 'layout'])
  })

  test('run at their own place among other plugins if they can, and else earlier', () => {
    expect(orderOf('early', 'other', 'late')).toEqual(['early', 'other', 'late'])
    expect(orderOf('late', 'other', 'early')).toEqual(['early', 'late', 'other'])
  })
})

describe('options', () => {
  const schema = {names: is.listOf(is.string), size: is.integer(1, 3)}

  test.each([
    [[], 'owner: options must be an object, not this list'],
    [{toString: 1}, 'owner: unknown option `toString`; it accepts names, size'],
    [{names: [1]}, 'owner: option `names` accepts a list (each item a string), not this list'],
    [{size: null}, 'owner: option `size` accepts an integer from 1 to 3, not null']
  ])('%j throws', (options, message) => {
    expect(() => checkOptions('owner', schema, options)).toThrow(message)
  })

  test('those given to `.use()` go over those given to the call', () => {
    let seen = {}
    const plugin = definePlugin('owner', schema, (_, options) => {
      seen = options
    })
    unified()
      .use(plugin({names: ['a'], size: 1}), {size: 2, names: undefined})
      .freeze()
    expect(seen).toEqual({names: ['a'], size: 2})
  })
})

test('splitText finds the source of each piece', () => {
  const source = '> a\\* &copy;\r\n> b c'
  const position = {start: {line: 1, column: 3, offset: 2}, end: {line: 2, column: 6, offset: 19}}
  const node = {type: 'text', value: 'a* ©\nb c', data: {literal: [1, 3]}, position}
  const pieces = splitText(node, [3, 5, 7], source)
  expect(pieces.map(({position: {start, end}}) => source.slice(start.offset, end.offset))).toEqual([
    'a\\* ',
    '&copy;\r\n> ',
    'b ',
    'c'
  ])
  expect(pieces.map(({data}) => data?.literal)).toEqual([[1], [0], undefined, undefined])
  expect(pieces[3].position.start).toEqual({line: 2, column: 5, offset: 18})
})
