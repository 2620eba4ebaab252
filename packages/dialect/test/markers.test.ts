import {dialectRules} from '@pymd/util'
import {expect, test} from 'vitest'
import {directParser} from '../src/index.js'

function parse(text, rule) {
  const blocks = [{name: 'test', priority: 300, ...rule}]
  return directParser({}, {extensions: [{pymd: dialectRules({name: 'test', blocks})}]})(text)
}

test.each([
  ['?', ['a ?b', '?c']],
  [' ', ['a ?b']],
  ['7', ['7']],
  [undefined, ['a ?b', '?c', 'd?', '7']]
])('a rule with the markers %j is offered %j', (markers, expected) => {
  const offered = []
  const run = (block) => {
    const texts = block.lines().map(({text}) => text.trim())
    offered.push(texts.join(' '))
    return true
  }
  parse('a\n  ?b\n\n?c\n\nd?\n\n7', {markers, run})
  expect(offered).toEqual(expected)
})

test('a block from an older copy of `@pymd/util` is offered to all rules', () => {
  let isFirst = true
  const run = (block, _, __, queue) => {
    if (!isFirst) return false
    isFirst = false
    queue.putBack(Object.assign(block.slice(0), {starts: undefined}))
    return true
  }
  expect(parse('# a', {run}).children[0].type).toBe('heading')
})
