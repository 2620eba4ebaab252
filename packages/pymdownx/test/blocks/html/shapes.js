export const fragments = ['/// html | div.a\n', '/// html | pre\n', '/// html | b[c="d"]\n']

export const growth = {
  'Paragraphs of a raw block': (count) => `/// html | pre\n${'a\n\n'.repeat(count)}///`,
  'A selector that is not closed': (count) => `/// html | a[${'b="c '.repeat(count)}`
}
