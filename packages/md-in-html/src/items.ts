// HTML lets items, cells and rows go without end tags: the next one ends them.

interface Kind {
  names: string[]
  /** Whether the search for an open one goes on through an element of this name. */
  passes(name: string): boolean
}

const inItem = (name: string): boolean => ['address', 'div', 'p'].includes(name)
const inTable = (name: string): boolean => name !== 'table'

const kinds: Kind[] = [
  {names: ['li'], passes: inItem},
  {names: ['dd', 'dt'], passes: inItem},
  {names: ['option'], passes: () => false},
  {names: ['td', 'th'], passes: (name) => name !== 'tr' && inTable(name)},
  {names: ['tr'], passes: inTable},
  {names: ['tbody', 'tfoot', 'thead'], passes: inTable}
]

/** Which of the open elements, outermost first, a start tag ends; `-1` if none. */
export function endedBy(tag: string, open: string[]): number {
  const kind = kinds.find(({names}) => names.includes(tag))
  if (!kind) return -1
  const index = open.findLastIndex((name) => kind.names.includes(name) || !kind.passes(name))
  return kind.names.includes(open[index] ?? '') ? index : -1
}

export function holdsItems(name: string): boolean {
  return ['dl', 'menu', 'ol', 'table', 'ul'].includes(name)
}
