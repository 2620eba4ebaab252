export const fragments = ['`#!text ', '`:::js a`', '` #!']

export const growth = {
  'Highlighted code spans': (count) => '`#!js a` '.repeat(count),
  'Colons in a code span': (count) => `\`${':'.repeat(count)}\``
}
