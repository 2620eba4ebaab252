export const fragments = ['/// details | a\n', '    open: true\n']

export const growth = {
  'Details blocks in a row': (count) => '/// details | a\n///\n'.repeat(count)
}
