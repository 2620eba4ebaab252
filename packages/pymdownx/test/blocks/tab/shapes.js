export const fragments = ['/// tab | a\n', '/// tab | b\n    new: true\n///\n']

export const growth = {
  'Tab blocks of one set': (count) => '/// tab | a\n///\n'.repeat(count)
}
