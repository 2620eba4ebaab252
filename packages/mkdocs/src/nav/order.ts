import type {SourcePage} from '@pymd/site'

/** What Python sorts by: a text, a number, or a tuple of these. */
export type SortKey = string | number | readonly SortKey[]

/** Sort as Python does. Equal items keep their order, also when it is reversed. */
export function sortedBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => SortKey,
  isReversed = false
): Item[] {
  const keyed = items.map((item) => ({item, key: keyOf(item)}))
  keyed.sort((one, other) => compare(one.key, other.key) * (isReversed ? -1 : 1))
  return keyed.map(({item}) => item)
}

/** JavaScript sorts these characters by their halves, and Python by their code points. */
const beyondBmp = /[\uD800-\uDFFF]/

function compare(one: SortKey, other: SortKey): number {
  if (typeof one === 'string' && typeof other === 'string' && beyondBmp.test(one + other)) {
    return Buffer.compare(Buffer.from(one), Buffer.from(other))
  }
  if (typeof one !== 'object' || typeof other !== 'object') {
    return Number(one > other) - Number(one < other)
  }
  for (let index = 0; index < Math.min(one.length, other.length); index++) {
    const order = compare(one[index] as SortKey, other[index] as SortKey)
    if (order) return order
  }
  return one.length - other.length
}

/** Texts and numbers in turn, so that `v9` comes before `v10`. */
export function naturalKey(text: string, prepare = (part: string): string => part): SortKey {
  const parts = text.normalize('NFD').split(/(\d+)/)
  if (parts.at(-1) === '') parts.pop()
  return parts.map((part, index) => (index % 2 ? Number(part) : prepare(part)))
}

/** MkDocs' order, wherever plugins have added pages: a folder's index, its other pages, its folders. */
export function inFolderOrder<Page extends SourcePage>(pages: readonly Page[]): Page[] {
  return sortedBy(pages, ({path, name}) => [
    path.split('/').slice(0, -1),
    name === 'index' ? 0 : 1,
    path
  ])
}
