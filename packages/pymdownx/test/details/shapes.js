export const fragments = ['??? note\n', '???+ a b "c"\n    ', '??? "', '???']

export const growth = {
  'Details in a row': (count) => '??? a\n'.repeat(count),
  'Blocks of one details': (count) => `??? a\n${'\n    b\n'.repeat(count)}`,
  'Classes of details that end in a quote': (count) => `??? ${'a '.repeat(count)}"`
}
