import {expect, test} from 'vitest'
import {homeOf} from './text-support.js'

const extensions = 'markdown_extensions: [admonition, pymdownx.details, pymdownx.superfences]\n'

test.each([
  ['> [!INFO] Clay\n> a\n>\n> b', '', '!!! info "Clay"\n    a\n\n    b'],
  ['> [!note]-\n> a\n\n> [!note]+\n> b', '', '??? note\n    a\n\n???+ note\n    b'],
  ['> [!tip | right]\n> a', '', '!!! tip inline end\n    a'],
  ['> [!tldr]\n> a', '', '!!! abstract "Tldr"\n    a'],
  ['> [!tldr]\n> a', 'aliases: false', '!!! tldr\n    a'],
  ['> [!a]\n> > [!b]\n> > c\n>\n> > d', '', '!!! a\n    !!! b\n        c\n\n    > d'],
  ['> [!a]\n> b\n> - c', '', '!!! a\n    b\n\n    - c'],
  ['> [!a]\n> b\n> - c', 'breakless_lists: false', '!!! a\n    b\n    - c'],
  ['- a\n\n    > [!b]\n    > c', '', '- a\n\n    !!! b\n        c'],
  ['> [!a]\n> ```\n> b\n> - c\n> ```\n\n> d', '', '!!! a\n    ```\n    b\n    - c\n    ```\n\n> d'],
  ['>   [!a]\n> b', '', '!!! a\n    b'],
  ['```\n> ```\n> [!a]\n```', '', '```\n> ```\n> [!a]\n```'],
  ['```\n> [!a]\n```', '', '```\n> [!a]\n```']
])('%j with {%s}', async (text, options, admonition) => {
  const actual = await homeOf(`${extensions}plugins: [callouts: {${options}}]`, {'index.md': text})
  expect(actual.html).toBe((await homeOf(extensions, {'index.md': admonition})).html)
})
