import {expect, test} from 'vitest'
import {normalizeHtml} from '../../../test/support/html.js'
import {toHtml} from '../../../test/support/pipeline.js'
import remarkDialect from '../src/index.js'

const code = '<pre><code># a\n\n- b\n</code></pre>'

test.each([
  [
    'a tight item',
    '- x\n    ```\n    # a\n\n    - b\n    ```\n- y',
    `<ul><li>x${code}</li><li>y</li></ul>`
  ],
  [
    'a loose item',
    '1. x\n\n    ```\n    # a\n\n    - b\n    ```',
    `<ol><li><p>x</p>${code}</li></ol>`
  ],
  ['an item, after its marker', '- ```\n  # a\n\n  - b\n  ```', `<ul><li>${code}</li></ul>`],
  ['a quote', '> ```\n> # a\n>\n> - b\n> ```\n> y', `<blockquote>${code}<p>y</p></blockquote>`],
  [
    'an item in a quote',
    '> - x\n>\n>     ~~~\n>     # a\n>\n>     - b\n>     ~~~',
    `<blockquote><ul><li><p>x</p>${code}</li></ul></blockquote>`
  ],
  [
    'indented code, where it is text',
    '    ```\n    a\n    ```',
    '<pre><code>```\na\n```\n</code></pre>'
  ],
  [
    'a quote that ends first',
    '> ~~~\n\na\n\n> ~~~',
    '<blockquote><p>~~~</p></blockquote><p>a</p><blockquote><p>~~~</p></blockquote>'
  ]
])('a fence in %s', (_, text, html) => {
  expect(normalizeHtml(toHtml(text, [remarkDialect]))).toBe(normalizeHtml(html))
})
