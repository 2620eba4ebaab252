import {matchAt, parseAttributeList, runStart} from '@pymd/util'

/** A list in a run of text: all that goes, and the part between the braces. */
export interface Found {
  start: number
  end: number
  inside: [start: number, end: number]
}

/** `{`, an optional colon and spaces, before something that is no `}`. */
const opening = /\{:? *(?=[^}\n ])/y

/** A list that ends the text and starts at `brace`. It counts only if nothing closes it early. */
function toEnd(text: string, start: number, brace: number): Found | undefined {
  const close = runStart(text, ' ') - 1
  if (text[close] !== '}' || !matchAt(opening, text, brace)) return undefined
  const from = opening.lastIndex
  if (from >= close || parseAttributeList(text.slice(from, close)).remainder) return undefined
  return {start, end: text.length, inside: [from, close]}
}

/** A list on the last line of a block. `startsLine` says that a break comes before the text. */
export function findOnLastLine(text: string, startsLine: boolean): Found | undefined {
  const lineEnding = text.lastIndexOf('\n')
  if (lineEnding === -1 && !startsLine) return undefined
  let brace = lineEnding + 1
  while (text[brace] === ' ') brace++
  return toEnd(text, Math.max(0, lineEnding), brace)
}

/** A list after the text of a heading, a term or a cell. */
export function findAfterText(text: string): Found | undefined {
  const at = text.slice(text.lastIndexOf('\n') + 1).search(/ \{[^}]/)
  if (at === -1) return undefined
  const brace = text.lastIndexOf('\n') + at + 2
  return toEnd(text, runStart(text, ' ', brace), brace)
}

/** A list right after an inline element. It ends at the first `}` that is not in quotes. */
export function findAtStart(text: string): Found | undefined {
  if (!matchAt(opening, text, 0)) return undefined
  const from = opening.lastIndex
  const line = text.slice(from).split('\n', 1)[0] as string
  const {remainder} = parseAttributeList(line)
  if (!remainder) return undefined
  const close = from + line.length - remainder.length
  return {start: 0, end: close + 1, inside: [from, close]}
}
