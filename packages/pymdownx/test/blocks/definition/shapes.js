export const fragments = ['/// define\n', '/// define\na\n\n- b\n///\n']

export const growth = {
  'Terms of one block': (count) => `/// define\n${'a\n\n- b\n\n'.repeat(count)}///`
}
