export const fragments = ['#1', '# ']

export const growth = {
  'Hashes without a space': (count) => '#a\n'.repeat(count)
}
