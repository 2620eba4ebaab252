import {escapeRegExp} from '@pymd/util'
import type {Grammar} from '../grammar.js'
import {autolink, automail} from './autolink.js'
import {hardBreak} from './break.js'
import {entity} from './character-reference.js'
import {codeText} from './code.js'
import {emphasisRules} from './emphasis.js'
import {characterEscape} from './escape.js'
import {htmlText} from './html.js'
import {linkRules} from './link.js'
import type {CoreInlineRule} from './scan.js'

interface MarkedRule extends CoreInlineRule {
  /** The part of the marker that a document must have. */
  typed: string
}

export interface InlineRules {
  /** In their order. They keep no state, and so serve any document. */
  rules: MarkedRule[]
  /** Matches the marker of any rule. Half of all texts have none. */
  anyMarker: RegExp
  /** Matches the characters that start a foreign construct. */
  foreignStart: RegExp | undefined
}

export function inlineRules(grammar: Grammar): InlineRules {
  const {settings, added} = grammar
  const hasAutolinks = settings.links && grammar.allows('autolink')

  const rules = grammar.arrange<CoreInlineRule>(
    [
      settings.code && codeText,
      characterEscape(settings.escapes, added.escapable),
      ...(settings.links ? linkRules : []),
      hasAutolinks && autolink,
      hasAutolinks && automail,
      hardBreak,
      settings.html && grammar.allows('htmlText') && htmlText(grammar.has('angledQuotes')),
      entity(settings.escapes),
      ...(settings.emphasis ? emphasisRules(settings.smartEmphasis) : [])
    ],
    added.inlines
  )

  const starts = Object.keys(grammar.foreign.text)
    .filter((code) => Number(code) > 0)
    .map((code) => escapeRegExp(String.fromCharCode(Number(code))))
  return {
    rules: rules.map(toMarked),
    anyMarker: new RegExp([...new Set(rules.map(({marker}) => escapeRegExp(marker)))].join('|')),
    foreignStart: starts.length > 0 ? new RegExp(starts.join('|')) : undefined
  }
}

/** Every text is held against every rule, so they all get the same fields. */
function toMarked(rule: CoreInlineRule): MarkedRule {
  const {name, priority, marker, trigger} = rule
  // A line ending or a mask in a marker need not stand in the document as it does in a block.
  const [typed = ''] = marker.split(/[^ -~]/)
  return {name, priority, marker, typed, trigger, run: rule.run.bind(rule)}
}
