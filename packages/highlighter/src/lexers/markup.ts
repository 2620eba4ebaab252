import {css} from './css.js'
import {javascript} from './javascript.js'
import {machine, type Rule} from './scanner.js'

const comment = /<!--[\s\S]*?(?:-->|$)/y
const reference: Rule = [/&[^\s&;]*;/y, 'ni']
const declaration: Rule = [/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<\?[\s\S]*?(?:\?>|$)|<![^>]*>?/y, 'cp']

export const html = machine({
  root: [
    [/[^<&]+/y, ''],
    reference,
    [comment, 'cm'],
    declaration,
    [/(<)(script)\b/iy, ['p', 'nt'], 'script', 'tag'],
    [/(<)(style)\b/iy, ['p', 'nt'], 'style', 'tag'],
    [/(<\/)([\w:.-]+)(\s*)(>)/y, ['p', 'nt', '', 'p']],
    [/(<)(\s*)([\w:.-]+)/y, ['p', '', 'nt'], 'tag']
  ],
  tag: [
    [/\s+/y, ''],
    [/([\w:-]+)(\s*)(=)(\s*)("[^"]*"?|'[^']*'?|[^\s>]*)/y, ['na', '', 'o', '', 's']],
    [/[\w:-]+/y, 'na'],
    [/\/?>/y, 'p', 'pop']
  ],
  script: [[/[\s\S]*?(?=<\/script|$)/iy, javascript, 'pop']],
  style: [[/[\s\S]*?(?=<\/style|$)/iy, css, 'pop']]
})

export const xml = machine({
  root: [
    [/\s+/y, 'w'],
    [/[^<&\s]+/y, ''],
    reference,
    [comment, 'cm'],
    declaration,
    [/<\/[\w:.-]+\s*>/y, 'nt'],
    [/<[\w:.-]+/y, 'nt', 'tag']
  ],
  tag: [
    [/\s+/y, 'w'],
    [/([\w:.-]+\s*=)(\s*)("[^"]*"?|'[^']*'?|[^\s>]*)/y, ['na', 'w', 's']],
    [/\/?>/y, 'nt', 'pop'],
    [/[\w:.-]+/y, 'err']
  ]
})
