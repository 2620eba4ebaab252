export const fragments = ['a. ', 'iv) ', 'I.  ', '#. ', '2) ', '/// fancylists | type=a start=2\n']

export const growth = {
  'Lettered items': (count) => 'a. b\n'.repeat(count),
  'Lists that change their kind': (count) => 'a. b\n1) c\n'.repeat(count),
  'A long Roman numeral': (count) => `${'m'.repeat(count)}a. b`
}
