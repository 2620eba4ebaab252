import {blockComment, machine, whitespace} from './scanner.js'

export const json = machine({
  root: [
    whitespace,
    [/[{}[\],:]+/y, 'p'],
    [/"(?:[^"\\]|\\[\s\S])*"(?=\s*:)/y, 'nt'],
    [/"(?:[^"\\]|\\[\s\S])*"?/y, 's2'],
    [/-?\d+[.eE][-+\d.eE]*/y, 'mf'],
    [/-\d*|\d+/y, 'mi'],
    [/[tfn][truefalsn]*/y, 'kc'],
    [/\/\/.*/y, 'c1'],
    [blockComment, 'cm']
  ]
})
