import {escapeRegExp, type Line} from '@pymd/util'
import type {PhrasingContent} from 'mdast'
import type {Parser} from '../block/contract.js'
import {Excerpt} from '../excerpt.js'
import {autolink, automail} from './autolink.js'
import {hardBreak} from './break.js'
import {entity} from './character-reference.js'
import {codeText} from './code.js'
import {emphasisRules} from './emphasis.js'
import {characterEscape} from './escape.js'
import {htmlText} from './html.js'
import {linkRules} from './link.js'
import {Phrasing} from './phrasing.js'
import type {CoreInlineRule} from './scan.js'

export function createInlineParser(parser: Parser): (lines: Line[]) => PhrasingContent[] {
  const {grammar} = parser
  const {settings, added} = grammar
  const hasAutolinks = settings.links && grammar.allows('autolink')

  // A line ending or a mask in a marker need not stand in the document as it does in a block.
  const mayMatch = ({marker, trigger}: CoreInlineRule): boolean =>
    (parser.includes(marker) || /[^ -~]/.test(marker)) && (!trigger || trigger.test(parser.text))

  const rules = grammar.arrange<CoreInlineRule>(
    [
      settings.code && codeText,
      characterEscape(settings.escapes, added.escapable),
      ...(settings.links ? linkRules(parser) : []),
      hasAutolinks && autolink,
      hasAutolinks && automail,
      hardBreak,
      settings.html && grammar.allows('htmlText') && htmlText(grammar.has('angledQuotes')),
      entity(settings.escapes),
      ...(settings.emphasis ? emphasisRules(settings.smartEmphasis) : [])
    ].filter((rule) => rule && mayMatch(rule)),
    added.inlines.filter(mayMatch)
  )

  const starts = Object.keys(grammar.foreign.text)
    .filter((code) => Number(code) > 0)
    .map((code) => escapeRegExp(String.fromCharCode(Number(code))))
  const foreignStart = starts.length > 0 ? new RegExp(starts.join('|')) : undefined

  return (lines) => new Phrasing(parser, new Excerpt(lines), rules, foreignStart).parseAll()
}
