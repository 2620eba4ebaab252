const each = (count, make, separator = '\n\n') =>
  Array.from({length: count}, (_, index) => make(index)).join(separator)

const unmatched = ['[', '[[', '[^', '{:', '<', '<!--', '`', '*', '_', '](', '<a ', '"']

/** Inputs that make naive parsers quadratic, each as a function of a count. */
export const shapes = {
  'identical headings with a TOC': (count) => `[TOC]\n\n${each(count, () => '## Same')}`,
  'headings without blank lines': (count) => each(count, (index) => `# H${index}`, '\n'),
  footnotes: (count) =>
    `${each(count, (index) => `a[^${index}]`)}\n\n${each(count, (index) => `[^${index}]: b`, '\n')}`,
  'references to one footnote': (count) => `${each(count, () => 'a[^n]', ' ')}\n\n[^n]: b`,
  'undefined footnotes': (count) => each(count, (index) => `a[^${index}]`, '\n'),
  wikilinks: (count) => each(count, (index) => `[[Page ${index}]]`, ' '),
  'abbreviations and their uses': (count) =>
    `${each(count, (index) => `A${index}`, ' ')}\n\n${each(count, (index) => `*[A${index}]: b`, '\n')}`,
  'link definitions and their uses': (count) =>
    `${each(count, (index) => `[${index}],`, ' ')}\n\n${each(count, (index) => `[${index}]: /b`, '\n')}`,
  'header lines': (count) => each(count, (index) => `key${index}: value`, '\n'),
  'separate short lists': (count) => each(count, () => '- a\n- b\n\ntext'),
  'items of one list': (count) => each(count, () => '- a', '\n'),
  'separate quotes': (count) => each(count, () => '> a\n\ntext'),
  admonitions: (count) => each(count, () => '!!! note\n    text'),
  'definition lists': (count) => each(count, () => 'Term\n:   Definition\n\ntext'),
  'table rows': (count) => `a | b\n--|--\n${each(count, () => 'c | d', '\n')}`,
  'raw HTML blocks': (count) => each(count, () => '<div>\n<p>a</p>\n</div>'),
  'Markdown in HTML': (count) => each(count, () => '<div markdown="1">\n*a*\n</div>'),
  'attribute lists': (count) => each(count, () => '*a*{: .b}', ' '),
  fences: (count) => each(count, () => '```\na\n```'),
  'unclosed fences': (count) => each(count, () => '```a', '\n'),
  'bare URLs': (count) => each(count, (index) => `http://example.com/${index}`, ' '),
  ...Object.fromEntries(
    unmatched.flatMap((opener) => [
      [`unmatched ${opener}`, (count) => `a ${opener.repeat(count)}`],
      [`unmatched ${opener} before words`, (count) => `a ${each(count, () => `${opener}a`, ' ')}`]
    ])
  ),
  'backticks of many sizes': (count) => each(count, (index) => '`'.repeat((index % 50) + 1), 'a'),
  'combining marks in a heading': (count) => `# a${'\u0301\u0316'.repeat(count)}`,
  'unclosed links': (count) => `${'[a]('.repeat(count)})`
}
