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
  const [, inside, fold, rest = ''] = /^\s*\[!([^\]]+)\]([+-]?)(.*)/.exec(line) ?? []
  if (!inside) return undefined
  const [written = '', side = ''] = inside
    .toLowerCase()
    .split('|')
    .map((part) => part.trim())
  const [word = ''] = written.split(' ', 1)
  const type = (hasAliases && aliases.get(word)) || word
  const place = /^(?:right|inline end)$/.test(side)
    ? ' inline end'
    : /^(?:left|inline)$/.test(side)
      ? ' inline'
      : ''

  // Another name for a type is still the title.
  const given =
    rest.trim() || (type.includes(word) ? '' : written.charAt(0).toUpperCase() + written.slice(1))
  const title = given && (/^(?:""|'')$/.test(given) ? ' ""' : ` "${given}"`)
  const marker = fold ? (fold === '+' ? '???+' : '???') : '!!!'
  return `${marker} ${type}${written.slice(word.length)}${place}${title}`
}
