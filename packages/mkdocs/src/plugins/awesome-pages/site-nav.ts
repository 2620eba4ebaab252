// `...` in the `nav` of `mkdocs.yml`.
import type {NavNode, SourcePage} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {eachNavNode} from '../../nav/walk.js'
import {type Rest, readRest, restFor} from './rest.js'

export function hasRest(entries: unknown, seen = new Set<unknown>()): boolean {
  if (typeof entries === 'string') return /^\.\.\.\s*(?:\||$)/.test(entries)
  if (seen.has(entries) || !(Array.isArray(entries) || isRecord(entries))) return false
  seen.add(entries)
  return Object.values(entries).some((entry) => hasRest(entry, seen))
}

/** Put the pages that `written` does not name in the place of its `...`, as `folders` has them. */
export function fillRests(written: NavNode[], folders: NavNode[]): NavNode[] {
  const rests = new Map<NavNode, Rest>()
  const named = new Set<SourcePage>()
  eachNavNode(written, (node) => {
    if (node.type === 'page') named.add(node.page)
    const rest = node.type === 'link' && node.title === null && readRest(node.url)
    if (rest) rests.set(node, rest)
  })

  const all = [...rests.values()]
  const takers = new Map<NavNode, Rest | undefined>()
  eachNavNode(folders, (node) => {
    if (node.type === 'page' && !named.has(node.page))
      takers.set(node, restFor(node.page.path, all))
  })
  return fill(written)

  function fill(nodes: NavNode[]): NavNode[] {
    return nodes.flatMap((node) => {
      const rest = rests.get(node)
      if (node.type === 'section') node.children = fill(node.children)
      return rest ? takenBy(rest, folders) : node
    })
  }

  function takenBy(rest: Rest, nodes: NavNode[]): NavNode[] {
    return nodes.flatMap((node) => {
      if (node.type !== 'section') return takers.get(node) === rest ? node : []
      const children = takenBy(rest, node.children)
      return rest.isFlat || children.length === 0 ? children : {...node, children}
    })
  }
}
