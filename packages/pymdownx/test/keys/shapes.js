export const fragments = ['++', '+', '++ctrl+a++', '++"', '"++', '\\+']

export const growth = {
  'One long combination': (count) => `++${'a+'.repeat(count)}a++`,
  'Unclosed keys': (count) => `++${'a+'.repeat(count)}`,
  'Unclosed quoted keys': (count) => `++"\\++'`.repeat(count),
  'Backslashes in a key': (count) => `++"${'\\'.repeat(count)}`
}
