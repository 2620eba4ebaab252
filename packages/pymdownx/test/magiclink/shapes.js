export const fragments = ['https://a.b', 'www.', 'a@b.cd', '@', '@user', '#1', 'a/b!2']

export const growth = {
  'Bare URLs': (count) => 'http://a.b '.repeat(count),
  'URLs in brackets': (count) => 'http://ab]'.repeat(count),
  'A URL without an end': (count) => `www.a${'.'.repeat(count)}`,
  'A dotted mail address': (count) => `${'a.'.repeat(count)}@${'1.'.repeat(count)}`,
  Shorthands: (count) => '#1@1'.repeat(count),
  'Almost shorthands': (count) => `${'a-'.repeat(count)}#`
}
