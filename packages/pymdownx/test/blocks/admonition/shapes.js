export const fragments = ['/// note\n', '//// tip | a\n', '///\n', '////\n', '    attrs: {id: a}\n']

export const growth = {
  'Blocks in a row': (count) => '/// note\n///\n'.repeat(count),
  'Blocks with options': (count) => '/// note\n    attrs: {}\n///\n'.repeat(count),
  'Paragraphs of a block in an item': (count) =>
    `- a\n\n    /// note\n${'\n    b\n'.repeat(count)}`,
  'Headings above options that are not valid': (count) =>
    `${'# a\n'.repeat(count)}/// note\n${'    b: c\n'.repeat(count)}`,
  'Options that nest': (count) => `/// note\n    attrs: ${'['.repeat(count)}`,
  'Aliases of a long attribute': (count) =>
    `/// note\n    attrs: {a: &a ${'b'.repeat(count)}${Array.from({length: count}, (_, index) => `, c${index}: *a`).join('')}}`,
  'Spaces in an opening line': (count) => `///${' '.repeat(count)}note${' '.repeat(count)}a`
}
