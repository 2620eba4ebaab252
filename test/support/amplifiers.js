import {extensionNames} from '@pymd/markdown'

export const inputBytes = 100_000

/** Every extension, with the options that write the most, under the sanitizer. */
export const everything = {
  extensions: [...extensionNames],
  extension_configs: {
    bleach: {whitelist: 'pymd'},
    toc: {permalink: true, anchorlink: true},
    wikilinks: {extended: true},
    'pymdownx.emoji': {
      emoji_index: 'material.extensions.emoji.twemoji',
      emoji_generator: 'material.extensions.emoji.to_svg'
    },
    'pymdownx.highlight': {linenums: true, anchor_linenums: true, line_spans: 'span'},
    'pymdownx.magiclink': {repo_url_shorthand: true, user: 'user', repo: 'repo'},
    'pymdownx.tabbed': {alternate_style: true},
    'pymdownx.tasklist': {custom_checkbox: true}
  }
}

/**
 * A text of about `size` bytes from `[head, unit, middle, second unit, tail]`. The units are
 * repeated, and a `§` in one counts its copies.
 */
export function expand([head, unit, middle = '', second = '', tail = ''], size = inputBytes) {
  const room = (size - Buffer.byteLength(head + middle + tail)) / (second ? 2 : 1)
  return head + repeat(unit, room) + middle + repeat(second, room) + tail
}

function repeat(unit, room) {
  const copies = []
  for (let left = room; unit; ) {
    const copy = unit.replaceAll('§', copies.length.toString(36))
    left -= Buffer.byteLength(copy)
    if (left < 0) break
    copies.push(copy)
  }
  return copies.join('')
}

const table = `${'|'.repeat(251)}\n${'|-'.repeat(250)}|\n${'|b\n'.repeat(250)}\n`

/** The inputs that ask for the most output, time or memory for their size. */
export const amplifiers = {
  'wide tables with short rows': ['', table],
  'TOC markers and headings': ['', '[TOC]\n\n', '', '# a\n'],
  'tiny headings': ['', '# a\n'],
  'fewer tiny headings': ['', '# *a*   \n'],
  'a long title for each abbreviation': ['*[a]: ', '"', '\n\n', 'a '],
  'a long title of three-byte letters': ['*[a]: ', '漢', '\n\n', 'a '],
  'a long URL for each reference': ['[a]: ', '&', '\n\n', '[a],'],
  'a long base for each wiki link': ['wiki_base_url: /', 'a', '\n\n', '[[a]]'],
  'references to one footnote': ['[^a]: b\n\n', '[^a]'],
  'numbered empty lines of code': ['```\na', '\n', 'a\n```'],
  'tiny fences': ['', '```\n```\n'],
  'fewer tiny fences': ['', '```py\na = 1\n```\n\nSome text.\n\n'],
  'code for highlight.js': ['```ruby\n', 'a(1,"#{', '\n```'],
  'tiny tabs': ['', '=== "a"\n'],
  'empty tasks': ['', '- [ ] a\n'],
  icons: ['', ':simple-linux:'],
  keys: ['++', 'a+', 'a++'],
  'issue links': ['a ', '#1 '],
  'line breaks': ['a\n\n', 'a\n'],
  'reopened formatting tags': ['<div><a title="', 'a', '">', '<p>a']
}
