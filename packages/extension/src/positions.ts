import {eachNode, floorIndex} from '@pymd/util'
import type {Nodes} from 'mdast'
import type {Point, Position} from 'unist'
import {endOf, startOf} from './tree.js'

/** A text by lines, and the points of its offsets. */
export class Source {
  readonly lines: string[]
  readonly starts = [0]

  constructor(readonly text: string) {
    this.lines = text.split(/\r\n?|\n/)
    for (const {index, 0: ending} of text.matchAll(/\r\n?|\n/g)) {
      this.starts.push(index + ending.length)
    }
  }

  point(offset: number): Point {
    const index = floorIndex(this.starts, offset)
    return {line: index + 1, column: offset - (this.starts[index] as number) + 1, offset}
  }

  position(start: number, end: number): Position {
    return {start: this.point(start), end: this.point(end)}
  }
}

/** Point a tree that was parsed from another text at `source`. */
export function relocate(tree: Nodes, source: Source, toSource: (offset: number) => number): void {
  eachNode(tree, (node) => {
    if (!node.position) return
    const start = toSource(startOf(node))
    node.position = source.position(start, Math.max(start, toSource(endOf(node))))
  })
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
