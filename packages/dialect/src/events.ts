import type {Nodes, Parent, Root} from 'mdast'
import type {Event, Token, TokenizeContext} from 'micromark-util-types'
import type {Position} from 'unist'
import {type ForeignNode, isForeign} from './foreign/node.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pymdRoot: 'pymdRoot'
  }
}

export interface Parsed {
  root: Root & {position: Position}
  hasForeign: boolean
}

/**
 * micromark's events for a tree. A tree is a single token, unless someone else's events are in
 * it: their handlers need the ancestors to be open.
 */
export function toEvents({root, hasForeign}: Parsed, context: TokenizeContext): Event[] {
  const events: Event[] = []
  const opened = new Set<Nodes>()
  if (hasForeign) markOpened(root)

  // The first and the last token give the root its position.
  const {start, end} = root.position
  addToken({type: 'pymdMarkup', start, end: start} as Token)
  if (hasForeign) addChildren(root)
  else addToken({type: 'pymdRoot', start, end, _pymdNode: root} as Token)
  addToken({type: 'pymdMarkup', start: end, end} as Token)
  return events

  function markOpened(node: Nodes | ForeignNode): boolean {
    if (isForeign(node)) {
      for (const part of node.parts) if (!Array.isArray(part)) markOpened(part)
      return true
    }
    if ('children' in node && node.children.filter(markOpened).length > 0) opened.add(node)
    return opened.has(node)
  }

  function addChildren(parent: Parent): void {
    const children: Array<Nodes | ForeignNode> = parent.children
    parent.children = []
    for (const node of children) {
      if (isForeign(node)) {
        for (const part of node.parts) {
          if (Array.isArray(part)) events.push(part)
          else addChildren(part)
        }
      } else {
        const token = {
          type: 'pymdNode',
          ...(node.position ?? emptyPosition()),
          _pymdNode: node
        } as Token
        addToken(token, opened.has(node) ? (node as Parent) : undefined)
      }
    }
  }

  /** A token must have a place, so a node without one gets that of the last event. */
  function emptyPosition(): Position {
    const [kind, token] = events.at(-1) as Event
    const point = kind === 'enter' ? token.start : token.end
    return {start: point, end: point}
  }

  function addToken(token: Token, content?: Parent): void {
    events.push(['enter', token, context])
    if (content) addChildren(content)
    events.push(['exit', token, context])
  }
}
