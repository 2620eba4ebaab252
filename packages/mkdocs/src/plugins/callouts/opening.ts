import {Cursor} from '@pymd/util'

/** Material's classes for each word after a `|`. */
const places = new Map([
  ['left', ' inline'],
  ['inline', ' inline'],
  ['right', ' inline end'],
  ['inline end', ' inline end']
])

/** Obsidian's other names for its types, from its help on callouts. */
const aliases = new Map(
  Object.entries({
    abstract: ['summary', 'tldr'],
    tip: ['hint', 'important'],
    success: ['check', 'done'],
    question: ['help', 'faq'],
    warning: ['caution', 'attention'],
    failure: ['fail', 'missing'],
    danger: ['error'],
    quote: ['cite']
  }).flatMap(([type, names]) => names.map((name) => [name, type] as const))
)

/** The line that opens an admonition, for one such as `[!tip|right]- Title`. */
export function toAdmonition(line: string, hasAliases: boolean): string | undefined {
  const cursor = new Cursor(line.trimStart())
  const inside = cursor.skip('[!') && cursor.take(/[^\]]*/y)
  if (!inside || !cursor.skip(']')) return undefined
  const marker = cursor.skip('+') ? '???+' : cursor.skip('-') ? '???' : '!!!'
  const [written = '', side = ''] = inside
    .toLowerCase()
    .split('|')
    .map((part) => part.trim())
  const [word = ''] = written.split(' ', 1)
  const type = (hasAliases && aliases.get(word)) || word
  const place = places.get(side) ?? ''

  // Another name for a type is still the title.
  const given =
    cursor.rest.trim() ||
    (type.includes(word) ? '' : written.charAt(0).toUpperCase() + written.slice(1))
  const title = given && (/^(?:""|'')$/.test(given) ? ' ""' : ` "${given}"`)
  return `${marker} ${type}${written.slice(word.length)}${place}${title}`
}
