// Generated texts seldom put one extension's container into another's, so these try each pair.
import {Markdown} from '@pymd/markdown'
import {expect, test} from 'vitest'
import {prefix} from './support/generate.js'

const indent = (text) => prefix(text, '    ', '    ')

const containers = Object.entries({
  'an element': (text) => `<div markdown>\n\n${text}\n\n</div>`,
  'a block': (text, slashes) => `${slashes} tip\n${text}\n${slashes}`,
  "a block's tab": (text, slashes) => `${slashes} tab | Tab\n\n${text}\n\n${slashes}`,
  'an admonition': (text) => `!!! note\n\n${indent(text)}`,
  details: (text) => `??? note\n\n${indent(text)}`,
  'a tab': (text) => `=== "Tab"\n\n${indent(text)}`,
  'an item': (text) => `- Item\n\n${indent(text)}`,
  'a quote': (text) => text.replace(/^/gm, '> '),
  'a definition': (text) => `Term\n\n:   Text\n\n${indent(text)}`,
  'a footnote': (text, {length}) => `[^${length}]\n\n[^${length}]: Note\n\n${indent(text)}`
})

const contents = [
  '<hr title="middle">',
  '<!-- middle -->',
  '<div>middle</div>',
  '<div markdown>*middle*</div>',
  '```\nmiddle\n```',
  '    middle',
  '# middle',
  'a | b\n- | -\nc | middle',
  '- middle',
  'a\n/// caption\nmiddle\n///'
]

const converter = new Markdown({
  extensions: [
    'extra',
    'admonition',
    ...['superfences', 'details', 'tabbed'].map((name) => `pymdownx.${name}`),
    ...['admonition', 'tab', 'caption'].map((name) => `pymdownx.blocks.${name}`)
  ]
})

test.each(containers)('in %s, each container keeps its content', (_, outer) => {
  for (const [, inner] of containers) {
    for (const content of contents) {
      const text = outer(inner(`first\n\n${content}\n\nlast`, '////'), '/////')
      const words = converter.convert(text).match(/first|middle|last/g)
      // A footnote takes some of them to the end.
      expect(words?.sort(), text).toEqual(['first', 'last', 'middle'])
    }
  }
})
