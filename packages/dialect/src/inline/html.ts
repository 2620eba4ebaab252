import {inlinePriority} from '@pymd/util'
import {commentNode} from './comment.js'
import {type CoreInlineRule, patternRule} from './scan.js'

const forms = [
  /\/?[a-zA-Z][^<>@ ]*(?: [^<>]*)?/,
  /!--(?:(?!<!--|-->).)*--/,
  /\?(?:(?!<\?|\?>).)*\?/,
  /!\[CDATA\[(?:(?!<!\[CDATA\[|\]\]>).)*\]\]/
]
const html = `<(?:${forms.map((form) => form.source).join('|')})>`

export function htmlText(angledQuotes: boolean): CoreInlineRule {
  return patternRule(
    {name: 'html', priority: inlinePriority.html, marker: '<'},
    new RegExp(angledQuotes ? `${html}(?!>)` : html, 'gs'),
    (scan, start, end) =>
      scan.text.startsWith('<!--', start)
        ? commentNode(scan, start, end)
        : {type: 'html', value: scan.source(start, end)}
  )
}
