/** What a host allows in a name, beside ASCII letters and digits. */
export interface NameRule {
  maxLength: number
  /** The signs that may stand inside it, at its start and at its end. */
  inside: string
  first: string
  last: string
}

export const repoName: NameRule = {maxLength: 100, inside: '_.-', first: '_.-', last: ''}

/** Where the longest name at `start` ends, of those whose end passes a test. */
export function endOfName(
  text: string,
  start: number,
  rule: NameRule,
  mayEnd: (end: number) => boolean
): number | undefined {
  if (!isAllowed(text[start], rule.first)) return undefined
  let end = start + 1
  while (end - start < rule.maxLength && isAllowed(text[end], rule.inside)) end++
  for (; end > start; end--) {
    if (isAllowed(text[end - 1], rule.last) && mayEnd(end)) return end
  }
  return undefined
}

export function isName(text: string, rule: NameRule): boolean {
  return endOfName(text, 0, rule, (end) => end === text.length) !== undefined
}

function isAllowed(character: string | undefined, signs: string): boolean {
  return character !== undefined && (signs.includes(character) || /[a-z\d]/i.test(character))
}
