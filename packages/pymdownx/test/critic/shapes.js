export const fragments = ['{++', '++}', '{--', '--}', '{~~', '~>', '~~}', '{==a==}', '{>>a<<}']

export const growth = {
  'Critic marks': (count) => '{~~a~>b~~} '.repeat(count),
  'Critic marks in code': (count) => `    ${'{++a++}'.repeat(count)}`,
  'Critic marks around blocks': (count) => '{++\n\na++}\n\n'.repeat(count),
  'Unclosed critic marks': (count) => '{++{~~~>{>>'.repeat(count)
}
