import {expect, test} from 'vitest'
import {eachUnlessPlain} from '../src/index.js'

test('`eachUnlessPlain` passes over texts and code spans, unless they have data', () => {
  const leaves = ['text', 'inlineCode', 'html'].flatMap((type) => [
    {type, value: `plain ${type}`},
    {type, value: `marked ${type}`, data: {}}
  ])
  const children = [
    {type: 'paragraph', children: leaves},
    {type: 'heading', children: leaves}
  ]
  const seen = []
  eachUnlessPlain({type: 'root', children}, (node) => {
    seen.push(node.value ?? node.type)
    return node.type !== 'heading'
  })
  expect(seen.join(', ')).toBe(
    'root, paragraph, marked text, marked inlineCode, plain html, marked html, heading'
  )
})
