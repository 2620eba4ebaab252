import {expect, test} from 'vitest'
import {urlsIn} from '../support/site.js'
import {homeOf, sanitized} from './text-support.js'

const plugin = (options = '') => `plugins:\n  - include-markdown: {${options}}\n`
const parts = {
  'p/2.txt': 'two\n',
  'p/10.txt': 'ten\n',
  'p/cut.txt': '0<s>1<e>2<s>3<e>4',
  'p/lines.txt': '  a\n    b\n',
  'p/heads.txt': '# a\n```\n# b\n```',
  'p/outer.txt': '{% include "./2.txt" %}',
  'p/loop.txt': '{% include "./loop.txt" %}',
  'p/latin.txt': Buffer.from('é', 'latin1')
}

test.each([
  ['{% include "p/cut.txt" start="<s>" end="<e>" %}', '13'],
  ['{% include "p/cut.txt" end=\'<e>\' %}', '0<s>1'],
  ['{% include "p/lines.txt" start="a\\n" %}', '    b\n'],
  ['1. {% include "p/lines.txt" dedent=true %}', '1. a\n     b\n'],
  ['1. {% include "p/lines.txt" preserve-includer-indent=false %}', '1.   a\n    b\n'],
  ['{% include "p/2.txt" trailing-newlines=false %}!', 'two!'],
  ['{% include-markdown "p/heads.txt" heading-offset=2 %}', '### a\n```\n# b\n```'],
  [
    '{% include-markdown "p/2.txt" comments=true %}',
    '<!-- BEGIN INCLUDE p/2.txt -->\ntwo\n\n<!-- END INCLUDE -->'
  ],
  ['{% include "p/outer.txt" %}', 'two\n'],
  ['{% include "p/outer.txt" recursive=false %}', '{% include "./2.txt" %}'],
  ['{% include "p/[0-9]*" %}', 'ten\ntwo\n'],
  ['{% include "**/{2,10}.txt" order="natural-name" %}', 'two\nten\n'],
  ['{% include "p/[0-9]*" exclude="./p/1*" %}', 'two\n'],
  ['{% include "p/latin.txt" encoding="latin-1" %}', 'é']
])('%s', async (directive, text) => {
  const {html, notes} = await homeOf(plugin(), {...parts, 'index.md': `~~~~\n${directive}\n~~~~`})
  const code = html.replace(/^<pre><code>|\n<\/code><\/pre>$/g, '')
  const plain = code.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&quot;', '"')
  expect([plain, notes]).toEqual([text, []])
})

test('options set the syntax and the defaults', async () => {
  const options =
    'opening_tag: "{!", closing_tag: "!}", directives: {include: put}, start: w, exclude: [p/10*]'
  const {html} = await homeOf(plugin(options), {...parts, 'index.md': '{! put "p/[0-9]*" !}'})
  expect(html).toBe('<p>o</p>')
})

test('links lead where they did', async () => {
  const readme =
    '[a](docs/a.md#b) ![c](./docs/c.png) [d][] [e](#e) <img src="docs/c.png">\n\n[d]: docs/a.md'
  const docs = {'index.md': '{% include-markdown "../README.md" %}', 'a.md': '', 'c.png': ''}
  const {html} = await homeOf(plugin(), docs, {others: {'README.md': readme}})
  expect(urlsIn(html)).toEqual(['a/#b', 'c.png', 'a/', '#e', 'c.png'])
})

test.each([
  ['"lost.md"', /no file of the project matches `lost.md`/],
  [JSON.stringify(import.meta.filename), /no file of the project/],
  ['"https://example.com/a.md"', /is not downloaded/],
  ['"p/loop.txt"', /includes itself/],
  ['"p/2.txt" dedent=maybe', /`dedent` takes true or false/],
  ['"p/2.txt" start="lost"', /does not have the marker "lost"/],
  ['p/2.txt', /no path in quotes/]
])("%s is reported at the page's line", async (inside, reason) => {
  const text = `{% include "p/lines.txt" %}\n\n{% include ${inside} %}\n\n{% include "p/10.txt" %}`
  const {html, messages} = await homeOf(plugin(), {...parts, 'index.md': text})
  expect(messages).toMatchObject([{line: 3, reason: expect.stringMatching(reason)}])
  expect(html).toContain('<p>ten</p>')
})

test('growth is bounded', async () => {
  const twice = (at) => [`${at}.txt`, `{% include "${at + 1}.txt" %}`.repeat(2)]
  const docs = Object.fromEntries(Array.from({length: 30}, (_, at) => twice(at)))
  const last = {'30.txt': 'a'.repeat(50_000), 'index.md': '{% include "0.txt" %}'}
  const {messages} = await homeOf(plugin(), {...docs, ...last})
  expect(messages.map(({reason}) => reason)).toEqual([expect.stringMatching(/includes pass/)])
})

test('with a sanitizer, no file is read', async () => {
  const {html, notes} = await homeOf(
    plugin(),
    {...parts, 'index.md': '{% include "p/2.txt" %}'},
    sanitized
  )
  expect([html.includes('two'), notes]).toEqual([false, ['1 missing-include']])
})
