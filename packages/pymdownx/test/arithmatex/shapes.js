export const fragments = ['$', '$x$', '$$', '\\(', '\\)', '\\[', '\\]', '\\begin{a}', '\\end{a}']

export const growth = {
  Formulas: (count) => '$a$'.repeat(count),
  'Unclosed formulas': (count) => '\\(a '.repeat(count),
  'Unclosed formula blocks': (count) => '$$\\$\n# a\n'.repeat(count),
  'Formula blocks that close early': (count) => `${'\\[a\n# b\n'.repeat(count)}\\] c \\]`
}
