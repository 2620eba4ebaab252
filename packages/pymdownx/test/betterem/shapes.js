export const fragments = ['*a **b** c*', '_a __b___', '****', ' ____ ']

export const growth = {
  'Unclosed triple markers': (count) => '***a ___b '.repeat(count),
  'Runs inside unclosed emphasis': (count) => `*a${' **b'.repeat(count)}`
}
