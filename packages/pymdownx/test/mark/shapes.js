export const fragments = ['==', '==a==', ' == ', '===', '\\=']

export const growth = {
  'Unclosed marks': (count) => '==a '.repeat(count),
  'Equals signs between spaces': (count) => `==a${' = '.repeat(count)}`
}
