import type {Scanner} from './scanner.js'

/** Longer markers come before those that they start with. */
const spans = Object.entries({'`': 'sb', '**': 'gs', __: 'gs', '~~': 'gd', '*': 'ge', _: 'ge'})
const markerCharacters = '`*_~'

/** A link's parts may span lines, so the search for their ends has a bound. */
const maxPartLength = 500

/** Paint the text up to the end of a line. */
export function takeSpans(scanner: Scanner): void {
  while (!scanner.done && scanner.next !== '\n') {
    if (scanner.take(/\\./y, '') || takeSpan(scanner) || takeLink(scanner)) continue
    if (takeMention(scanner)) continue
    // As in Pygments, markup counts only at the start of a word or after one other character.
    const following = scanner.code[scanner.index + 1]
    const meetsMarker = following !== undefined && markerCharacters.includes(following)
    if (meetsMarker || !scanner.take(/[^\s\\]+| +/y, '')) scanner.take(/./suy, '')
  }
}

function takeSpan(scanner: Scanner): boolean {
  const {code, index, next} = scanner
  if (!markerCharacters.includes(next)) return false
  for (const [marker, type] of spans) {
    if (!code.startsWith(marker, index)) continue
    const from = index + marker.length
    const end = scanner.find(`${next}\n`, from)
    const isPadded = code[from] === ' ' && marker !== '`'
    if (end === from || isPadded || !code.startsWith(marker, end)) continue
    scanner.takeTo(end + marker.length, type)
    return true
  }
  return false
}

/** `[text](url)`, `![text](url)` or `[text][label]`. */
function takeLink(scanner: Scanner): boolean {
  const {code, index, next} = scanner
  const from = index + (next === '!' ? 2 : 1)
  if (code[from - 1] !== '[') return false
  const textEnd = endOfPart(code, from, ']')
  if (textEnd <= from) return false

  const isInline = code[textEnd + 1] === '('
  if (!isInline && (code[textEnd + 1] !== '[' || next === '!')) return false
  const target = textEnd + 2
  const targetEnd = endOfPart(code, target, isInline ? ')' : ']')
  if (targetEnd < target + Number(isInline)) return false

  scanner.takeTo(from, '')
  scanner.takeTo(textEnd, 'nt')
  scanner.takeTo(target, '')
  scanner.takeTo(targetEnd, isInline ? 'na' : 'nl')
  scanner.takeTo(targetEnd + 1, '')
  return true
}

/** Less than `from` if the part does not end in time. */
function endOfPart(code: string, from: number, closer: string): number {
  return from + code.slice(from, from + maxPartLength).indexOf(closer)
}

/** `@user` or `#topic`. */
function takeMention(scanner: Scanner): boolean {
  const {code, index, next} = scanner
  if (next !== '@' && next !== '#') return false
  let end = index + 1
  while (/[\w/:]/.test(code.charAt(end))) end++
  if (end > index + 1) scanner.takeTo(end, 'ni')
  return end > index + 1
}
