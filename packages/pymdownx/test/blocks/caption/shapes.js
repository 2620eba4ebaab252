export const fragments = [
  '/// caption\n',
  '/// figure-caption | < ^1\n',
  '/// table-caption | 2.1 #a\n'
]

export const growth = {
  Figures: (count) => 'a\n/// figure-caption\n///\n'.repeat(count),
  'Figures at a deep level': (count) => `a\n/// figure-caption | ^${count}\n///\n`.repeat(count),
  'Figures after a long number': (count) =>
    `/// figure-caption | ${'9'.repeat(count)}\n///\n${'a\n/// figure-caption\n///\n'.repeat(count)}`
}
