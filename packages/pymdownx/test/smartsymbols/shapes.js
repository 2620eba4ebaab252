export const fragments = ['(tm)', '(c)', '-->', '<--', '1/2', '1st', ' 12th ', 'c/o']

export const growth = {
  'Symbols and ordinals': (count) => '(c) 1st '.repeat(count),
  'A long number': (count) => '1'.repeat(count)
}
