import {machine, type Rule, whitespace} from './scanner.js'

const end: Rule = [/[})]/y, 'p', 'pop']

/** What may stand after `=`. */
const values: Rule[] = [
  whitespace,
  [/\{/y, 's', 'braced'],
  [/"/y, 's', 'quoted'],
  [/\d+/y, 'm'],
  [/#/y, 'p'],
  [/[^\s"#%,=(){}]+/y, 'nv']
]

export const bibtex = machine({
  root: [
    whitespace,
    [/@comment\b.*/iy, 'c'],
    [/(@preamble)([ \t]*)([({])/iy, ['nc', 'w', 'p'], 'fields', 'value'],
    [/(@string)([ \t]*)([({])/iy, ['nc', 'w', 'p'], 'fields'],
    [/(@[\w-]+)([ \t]*)([({])(\s*)([^\s,)}]*)/y, ['nc', 'w', 'p', 'w', 'nl'], 'fields'],
    [/.+/y, 'c']
  ],
  fields: [
    whitespace,
    end,
    [/%.*/y, 'c'],
    [/,/y, 'p'],
    [/=/y, 'p', 'value'],
    [/[^\s,=(){}]+/y, 'na']
  ],
  value: [[/(?=[,)}])/y, '', 'pop'], ...values],
  braced: [
    [/[^{}]+/y, 's'],
    [/\{/y, 's', 'braced'],
    [/\}/y, 's', 'pop']
  ],
  quoted: [
    [/[^"{]+/y, 's'],
    [/\{/y, 's', 'braced'],
    [/"/y, 's', 'pop']
  ]
})
