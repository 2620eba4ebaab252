export const fragments = ['> [!note]\n', '> [!a | b]- c\n> ', '[!tip]+', '>\n']

export const growth = {
  'Call-outs': (count) => '> [!a]\n\n'.repeat(count),
  'Classes of a call-out that is not closed': (count) => `> [!${'a | '.repeat(count)}`
}
