export const fragments = ['\n--8<-- "missing.md"\n', '\n;--8<--\n', '--8<-- [start:a]']

export const growth = {
  'Missing snippets': (count) => '--8<-- "missing.md"\n'.repeat(count),
  'Escaped snippets': (count) => ';--8<-- "a"\n\n'.repeat(count),
  'Ranges of a snippet': (count) => `--8<-- "missing.md:${'1:2,'.repeat(count)}:::"`,
  'Scissors in a line': (count) => '--8<-- [ '.repeat(count)
}
