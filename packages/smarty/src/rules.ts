import {maskCharacter, wordCharacter} from '@pymd/util'
import type {Settings, Substitution} from './options.js'

export interface Rule {
  /** What is replaced, and what must be in the text for the rule to be tried. */
  typed: string
  becomes: Substitution[]
  /** Its first group is the context before `typed` that the rule uses up. */
  readonly pattern: RegExp
  /** Whether the rule needs text before it, which a mark that it has just made is not. */
  closes: boolean
}

const word = wordCharacter
const afterText = `(?<=[^ \\t\\r\\n[{(\\-${maskCharacter}])`
const punctuationAlone = `(?=[!-%'-/:-@[-^\`{-~](?!${word})|_${word})`
const gap = '\\s|--|[–—]'
const possessive = `s(?!${word})`

function rule(
  typed: string,
  becomes: Substitution[],
  {behind = '', used = '', ahead = ''} = {}
): Rule {
  let pattern: RegExp | undefined
  return {
    typed,
    becomes,
    closes: behind === afterText,
    // Classes of all scripts are slow to build, so none is built before a text needs it.
    get pattern() {
      pattern ??= new RegExp(`${behind}(${used})${typed.replaceAll('.', '\\.')}${ahead}`, 'gu')
      return pattern
    }
  }
}

const [ls, rs] = ['left-single-quote', 'right-single-quote'] as const
const [ld, rd] = ['left-double-quote', 'right-double-quote'] as const

const dashes = [
  rule('---', ['mdash'], {behind: '(?<!-)', ahead: '(?!-)'}),
  rule('--', ['ndash'], {behind: '(?<!-)', ahead: '(?!-)'})
]
const angledQuotes = [rule('<<', ['left-angle-quote']), rule('>>', ['right-angle-quote'])]
const ellipses = [rule('...', ['ellipsis'], {behind: '(?<!\\.)', ahead: '(?!\\.)'})]
const quotes = [
  // A quote that starts the text and is followed by punctuation closes something earlier.
  rule("'", [rs], {behind: '^', ahead: punctuationAlone}),
  rule('"', [rd], {behind: '^', ahead: punctuationAlone}),
  // A quote in a quote.
  rule('"\'', [ld, ls], {ahead: `(?=${word})`}),
  rule('\'"', [ls, ld], {ahead: `(?=${word})`}),
  rule('\'"', [rs, rd], {behind: afterText}),
  rule('"\'', [rd, rs], {behind: afterText}),
  // The '80s.
  rule("'", [rs], {behind: `(?<!${word})`, ahead: '(?=\\d\\ds)'}),
  rule("'", [ls], {used: gap, ahead: `(?=${word})`}),
  rule("'", [rs], {behind: afterText, ahead: `(?!\\s|${possessive}|\\d)`}),
  rule("'", [rs], {ahead: `(?:\\s|${possessive})`}),
  rule("'", [ls]),
  rule('"', [ld], {used: gap, ahead: `(?=${word})`}),
  rule('"', [rd], {ahead: '(?=\\s)'}),
  rule('"', [rd], {behind: afterText}),
  rule('"', [ld])
]

/** The rules that are on, in the order that they go over a text. */
export function rulesFor(settings: Settings): Rule[] {
  return [
    ...(settings.smartDashes ? dashes : []),
    ...(settings.smartAngledQuotes ? angledQuotes : []),
    ...(settings.smartQuotes ? quotes : []),
    ...(settings.smartEllipses ? ellipses : [])
  ]
}
