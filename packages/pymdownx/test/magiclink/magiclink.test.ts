import {expect, test} from 'vitest'
import {htmlProcessor, markdownProcessor, toHtml} from '../../../../test/support/pipeline.js'
import {onBothParsers} from '../../../../test/support/plugin-suite.js'
import remarkSmarty from '../../../smarty/dist/index.js'
import remarkMagiclink from '../../src/magiclink/index.js'

const shorthand = {repoUrlShorthand: true, user: 'me', repo: 'app'}

onBothParsers('%s', (_, base) => {
  test('the tree has standard links', () => {
    const tree = markdownProcessor([...base, remarkMagiclink(shorthand)]).parse('www.a.org\nsee #1')
    expect(tree.children[0].children).toMatchObject([
      {type: 'link', url: 'http://www.a.org', children: [{value: 'www.a.org'}]},
      {value: '\nsee '},
      {url: 'https://github.com/me/app/issues/1', position: {start: {line: 2, column: 5}}}
    ])
  })

  test.each(['http://a.org/b--c', 'http://a.org/b--c?d&amp;e'])('smarty leaves %s alone', (url) => {
    expect(toHtml(url, [...base, remarkMagiclink, remarkSmarty])).toContain('>http://a.org/b--c')
  })

  test('shorthands stop at the budget', () => {
    const plugin = remarkMagiclink({...shorthand, repo: 'a'.repeat(10_000)})
    const file = htmlProcessor([...base, plugin]).processSync(`a ${'#1 '.repeat(500)}#2`)
    expect(String(file)).toMatch(/ #1 #2<\/p>$/)
    expect(file.messages).toMatchObject([{source: 'remark-magiclink', ruleId: 'repeat-limit'}])
  })
})

test('a custom provider is checked', () => {
  expect(() => remarkMagiclink({custom: {work: {host: 'https://a.org'}}})).toThrow(
    /option `custom` accepts .*`label`/
  )
})
