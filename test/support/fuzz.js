import fc from 'fast-check'

/** `PYMD_FUZZ` multiplies the number of runs, and `PYMD_SEED` changes what they try. */
export function runs(count) {
  return count * Number(process.env.PYMD_FUZZ ?? 1)
}

export function check(property, count) {
  fc.assert(property, {numRuns: runs(count), seed: Number(process.env.PYMD_SEED ?? 1)})
}

export const pieces = [
  ...[
    '\n',
    '\n',
    '\n',
    '\n\n',
    '\n\n',
    '\r\n',
    '\r',
    ' ',
    ' ',
    '  ',
    '    ',
    '\n    ',
    '\t',
    'a',
    'b c'
  ],
  ...['# ', '#', '\n===', '\n---', '- ', '* ', '1. ', '2) ', '> ', '```', '\n```\n', '~~~', '`'],
  ...['*', '**', '_', '__', '\\', '[', ']', '(', ')', '![', '[a]', '[a]: b', '](u)', '"', "'"],
  ...[
    '<',
    '>',
    '<div>',
    '</div>',
    '<p',
    '<hr>',
    '<!--',
    '-->',
    '<b>',
    '<script>',
    '<?',
    '&amp;',
    '&#0;'
  ],
  ...['<div markdown="1">', '<p markdown>', '</p>', '<h2 markdown="span">', '<http://a>', '<a@b>'],
  ...[
    '[^a]',
    '[^a]: ',
    '[[',
    ']]',
    '[[a]]',
    '[TOC]',
    '///Footnotes Go Here///',
    'Key: ',
    '...',
    '--'
  ],
  ...[
    '!!! note',
    '!!! a "',
    '\n: ',
    '*[a]: b',
    '{',
    '}',
    '{: ',
    '{#a}',
    '{.b c=d}',
    '|',
    '|a|b|\n|-|-|\n'
  ],
  ...[
    '$',
    '$$',
    ':::a',
    ':::',
    ':a[',
    '~~',
    'www.a.com',
    '[x] ',
    ':::py',
    '__proto__',
    'constructor'
  ],
  ...['\0', '\u0002', '\u0003', '\u001B', '\uFEFF', '\u00A0', '\u2028', '\uD800', '\uDC00', '😀']
]

/** Pieces of every syntax, control characters and lone surrogates, in any order. */
export const markdownSoup = fc
  .array(fc.constantFrom(...pieces), {maxLength: 40, size: 'max'})
  .map((parts) => parts.join(''))
