import {machine, type Rule, whitespace} from './scanner.js'

const comment: Rule = [/#.*/y, 'c1']

const escaped = machine({
  root: [
    [/\\(?:u\w{4}|U\w{8}|[\s\S])/y, 'se'],
    [/[^\\]+|\\/y, 's2']
  ]
})

const strings: Rule[] = [
  [/"""(?:[^\\]|\\[\s\S])*?(?:"{3,5}|\\?$)|"(?:[^"\\]|\\[\s\S])*"?/y, escaped],
  [/'''[\s\S]*?(?:'{3,5}|$)|'[^']*'?/y, 's1']
]

const keys: Rule[] = [[/[\w-]+/y, 'n'], ...strings, [/\./y, 'p']]

const scalars: Rule[] = [
  ...strings,
  [/\d{4}-\d\d-\d\d(?:[T ]\d\d:[\d:.]+(?:Z|[-+]\d\d:\d\d)?)?|\d\d:\d\d[\d:.]*/y, 'ld'],
  [/0x[\da-f_]+/iy, 'mh'],
  [/0o[0-7_]+/y, 'mo'],
  [/0b[01_]+/y, 'mb'],
  [/[-+]?(?:\d[\d_]*(?:\.[\d_]+(?:e[-+]?\d+)?|e[-+]?\d+)|inf|nan)/iy, 'mf'],
  [/[-+]?\d[\d_]*/y, 'mi'],
  [/true|false/y, 'kc']
]

/** After `=`, which one value ends. */
const value: Rule[] = [
  [/[ \t]+/y, 'w'],
  ...scalars.map(([pattern, paint]): Rule => [pattern, paint, 'pop']),
  [/\[/y, 'p', 'pop', 'array'],
  [/\{/y, 'p', 'pop', 'inlineTable'],
  [/\n/y, 'w', 'pop']
]

export const toml = machine({
  root: [whitespace, comment, ...keys, [/=/y, 'o', 'value'], [/\[\[?/y, 'k', 'header']],
  header: [
    [/[\w.-]+/y, 'k'],
    [/\]\]?/y, 'k', 'pop'],
    [/\n/y, 'w', 'pop'],
    [/ +/y, 'w'],
    ...strings
  ],
  value,
  array: [
    whitespace,
    comment,
    [/,/y, 'p'],
    [/\]/y, 'p', 'pop'],
    ...scalars,
    [/\[/y, 'p', 'array'],
    [/\{/y, 'p', 'inlineTable']
  ],
  inlineTable: [
    whitespace,
    comment,
    ...keys,
    [/=/y, 'p', 'value'],
    [/,/y, 'p'],
    [/\}/y, 'p', 'pop']
  ]
})
