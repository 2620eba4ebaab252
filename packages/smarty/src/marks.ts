import {maskCharacter} from '@pymd/util'
import type {Settings, Substitution} from './options.js'
import {findQuotes} from './quotes.js'

/** What an author typed for a typographic mark. */
export interface Mark {
  start: number
  typed: string
  becomes: Substitution
}

type Switch = Exclude<keyof Settings, 'substitutions'>

/** A longer run of dashes or dots stays as it is. */
const runs = new Map<string, [Substitution, Switch]>([
  ['--', ['ndash', 'smartDashes']],
  ['---', ['mdash', 'smartDashes']],
  ['...', ['ellipsis', 'smartEllipses']],
  ['<<', ['left-angle-quote', 'smartAngledQuotes']],
  ['>>', ['right-angle-quote', 'smartAngledQuotes']]
])

/** The marks of a text that the settings replace, in no order. */
export function findMarks(text: string, settings: Settings): Mark[] {
  const marks: Mark[] = []
  const aroundQuotes = text.replace(/--+|\.\.\.+|<<|>>/g, (typed, start: number) => {
    const run = runs.get(typed)
    if (!run || !settings[run[1]]) return typed
    marks.push({start, typed, becomes: run[0]})
    // A quote closes a sentence that trails off, but not a dash or a guillemet.
    return typed === '...' ? typed : maskCharacter.repeat(typed.length)
  })

  for (const {start, closes} of settings.smartQuotes ? findQuotes(aroundQuotes) : []) {
    const typed = text.charAt(start)
    const becomes =
      `${closes ? 'right' : 'left'}-${typed === '"' ? 'double' : 'single'}-quote` as const
    marks.push({start, typed, becomes})
  }
  return marks
}
