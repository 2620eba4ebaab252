import {Points} from '@pymd/util'
import type {Nodes} from 'mdast'
import type {Position} from 'unist'

/** A text by lines, and the points of its offsets. */
export class Source extends Points {
  readonly lines = this.text.split(/\r\n?|\n/)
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
