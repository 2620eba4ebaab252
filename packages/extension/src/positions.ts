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

/** Give the nodes that a processor made the range that they were made from. */
export function place(tree: Nodes, {start, end}: Position): void {
  eachNode(tree, (node) => {
    if (node.position) return false
    node.position = {start: {...start}, end: {...end}}
    return true
  })
}
