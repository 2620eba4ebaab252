import {expect, test} from 'vitest'
import {markdownProcessor} from '../../../test/support/pipeline.js'
import {onBothParsers} from '../../../test/support/plugin-suite.js'
import remarkTables from '../src/index.js'

onBothParsers('%s', (_, base) => {
  const parse = (text) => markdownProcessor([...base, remarkTables]).parse(text).children

  test('the nodes are standard ones, with positions', () => {
    const [table] = parse('a |\tb\n:-|-:\n| | d')
    expect(table).toMatchObject({type: 'table', align: ['left', 'right']})
    expect(table.children[0].children[1]).toMatchObject({
      type: 'tableCell',
      position: {start: {offset: 4}, end: {offset: 5}}
    })
  })

  test('a table does not interrupt a paragraph', () => {
    expect(parse('a\nb | c\n--|--').map(({type}) => type)).toEqual(['paragraph'])
  })

  test('a table ends before short rows fill too many cells, and the rest is text', () => {
    const [table, rest] = parse(`${'a|'.repeat(1001)}\n${'-|'.repeat(1001)}\n${'b\n'.repeat(100)}`)
    expect(table.children).toHaveLength(66)
    expect(rest.children[0].value).toBe('b\n'.repeat(35).trim())
  })
})
