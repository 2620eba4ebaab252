import {addExtensions, dialectRules} from '@pymd/util'
import {expect, test} from 'vitest'
import {
  htmlProcessor,
  markdownProcessor,
  toHtml,
  toMarkdown
} from '../../../test/support/pipeline.js'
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

  test('short rows are not filled in past the budget, and keep their text and alignment', () => {
    const text = `${'a|'.repeat(1001)}\n${'-:|'.repeat(1001)}\n${'b\n'.repeat(100)}`
    const file = htmlProcessor([...base, remarkTables]).processSync(text)
    expect(file.messages).toMatchObject([{source: 'remark-tables', ruleId: 'repeat-limit'}])
    expect(file.value.match(/<td style="text-align: right;">b</g)).toHaveLength(100)
    expect(file.value.match(/<td/g).length).toBeLessThan(55_000)
    // The dialect keeps it as typed, since tidy rows would get a larger budget and another page.
    const rows = base.length > 0 ? /-:\|\n(?:b\n){100}$/ : /--: \|\n(?:\| b \|\n){100}$/
    expect(toMarkdown(text, [...base, remarkTables])).toMatch(rows)
  })

  test('the tables of a document share that budget', () => {
    const table = `${'|'.repeat(251)}\n${'|-'.repeat(250)}|\n${'|b\n'.repeat(250)}\n`
    expect(toHtml(table.repeat(20), [...base, remarkTables]).length).toBeLessThan(1_000_000)
  })

  test('a row is not split in text that a plugin wants whole', () => {
    function keepBraces() {
      addExtensions(this, {syntax: {pymd: dialectRules({name: 'x', wholeInRow: /<<[^<>]*>>/g})}})
    }
    const html = toHtml('a | b\n-|-\n<<1|2>> | 3', [...base, remarkTables, keepBraces])
    expect(html).toContain('1|2>></td>\n<td>3</td>')
  })
})
