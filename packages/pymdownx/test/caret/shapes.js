export const fragments = ['^', '^^', '^a^', '^^a^^', '^^^', '\\^']

export const growth = {
  'Unclosed insertions': (count) => '^^a ^b '.repeat(count),
  'A run of carets': (count) => `a${'^'.repeat(count)}b`
}
