import {posix} from 'node:path'
import type {NavNode} from '@pymd/site'
import {naturalKey, type SortKey, sortedBy} from '../../nav/order.js'
import type {Style} from './style.js'

/** An entry, with the path of its page or folder. */
export interface Placed {
  node: NavNode
  path: string
}

export function sortMatches(matches: Placed[], style: Style): Placed[] {
  const keyOfText = (given: string): SortKey => {
    const text = style.ignoresCase ? given.toLowerCase() : given
    return style.sortType === 'natural'
      ? partsOf(text).map((part) => naturalKey(part, byLetter))
      : text
  }
  const keyOf = ({node, path}: Placed): SortKey => {
    const name = posix.basename(path)
    const texts = {path: [path], filename: [name, path], title: [titleOf(node) ?? name, name, path]}
    return texts[style.sortBy].map(keyOfText)
  }
  const sorted = sortedBy(matches, keyOf, style.direction === 'desc')
  if (style.sections === 'mixed') return sorted
  return sortedBy(sorted, ({node}) => Number(node.type === 'section'), style.sections === 'first')
}

/** Only a page's header counts, since the original sorts before it has read any heading. */
export function titleOf(node: NavNode): string | undefined {
  const title = node.type === 'page' ? node.page.meta.title : node.title
  return title === null || title === undefined ? undefined : String(title)
}

/** A path's folders, its name, and up to two short endings such as `.tar` and `.gz`. */
function partsOf(path: string): string[] {
  const steps = path.split('/')
  const endings: string[] = []
  let name = steps.pop() ?? ''
  while (endings.length < 2) {
    const ending = posix.extname(name)
    if (!/^\.\D.{0,3}$/.test(ending)) break
    endings.unshift(ending)
    name = name.slice(0, -ending.length)
  }
  return [...steps, name, ...endings]
}

/** Makes the order `A`, `a`, `B`, `b`. */
function byLetter(text: string): string {
  return text.replace(/./gsu, (letter) => letter.toLowerCase() + letter)
}
