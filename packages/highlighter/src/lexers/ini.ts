import {machine, whitespace} from './scanner.js'

export const ini = machine({
  root: [
    whitespace,
    [/[;#].*/y, 'c1'],
    [/\[.*\](?![ \t]*\S)/y, 'k'],
    [/[=:]/y, 'o', 'value'],
    [/[^\s=:](?:[^\s=:]|[ \t]+(?=[^\s=:]))*/y, 'na']
  ],
  value: [
    [/[ \t]+/y, 'w'],
    [/"[^"\n]*"|'[^'\n]*'|(?:\\\n|[^\s;#]|[ \t]+(?=[^\s;#]))*/y, 's', 'pop']
  ]
})

export const properties = machine({
  root: [whitespace, [/[!#].*/y, 'c1'], [/(?:\\.|[^\s=:])*/y, 'na', 'value']],
  value: [[/([ \t]*)([=:]?)([ \t]*)((?:\\\n|.)*)/y, ['w', 'o', 'w', 's'], 'pop']]
})
