import {Points} from '@pymd/util'
import type {Nodes} from 'mdast'
import type {Position} from 'unist'
import {endOf, startOf} from './tree.js'

/** A text by lines, and the points of its offsets. */
export class Source extends Points {
  readonly lines = this.text.split(/\r\n?|\n/)
}

/**
 * Point a tree that was parsed from preprocessed lines at `source`. Lines may have changed places,
 * so a node grows to hold its children, where `relocate` would cut them to fit.
 */
export function followLines(
  node: Nodes,
  source: Source,
  toSource: (offset: number) => number
): void {
  let start = toSource(startOf(node))
  let end = Math.max(start, toSource(endOf(node)))
  for (const child of 'children' in node ? node.children : []) {
    followLines(child, source, toSource)
    if (child.position)
      [start, end] = [Math.min(start, startOf(child)), Math.max(end, endOf(child))]
  }
  if (node.position) node.position = source.position(start, end)
}

/**
 * Give a node that a processor made the range that it was made from. Of what is in it, only a lone
 * child can have that range too, since siblings must not overlap.
 */
export function place(node: Nodes, {start, end}: Position): void {
  if (node.position) return
  node.position = {start: {...start}, end: {...end}}
  const [only, other] = 'children' in node ? node.children : []
  if (only && !other) place(only, node.position)
}
