import {floorIndex, type Line, lineEnd, sliceLine} from '@pymd/util'
import type {Nodes, RootContent} from 'mdast'
import {endOf, startOf} from '../tree.js'
import {blankIfSpace, indentOf, outdent} from './queue.js'

/** The lines of one container of a CommonMark tree. */
export class ContainerLines {
  private readonly starts: number[]

  constructor(readonly lines: Line[]) {
    this.starts = lines.map((line) => line.start)
  }

  /** The lines inside a node that stands in this container. `blocks` are its children. */
  inside(node: Nodes, blocks: RootContent[]): ContainerLines {
    const lines = node.type === 'blockquote' ? this.unquote(node) : this.outdent(blocks)
    return new ContainerLines(lines.map(blankIfSpace))
  }

  /** `first`, which may be the end of a line, and the lines after it that end before `offset`. */
  before(first: Line, offset: number): Line[] {
    const at = this.indexAt(offset)
    const to = lineEnd(this.lineAt(offset)) < offset ? at + 1 : at
    return [first, ...this.lines.slice(this.indexAt(first.start) + 1, to)]
  }

  /** Whether a blank line comes right before a node. */
  isBlankBefore(node: Nodes): boolean {
    return this.lines[this.indexAt(startOf(node)) - 1]?.text === ''
  }

  private unquote(node: Nodes): Line[] {
    return this.between(startOf(node), endOf(node)).map((line) =>
      sliceLine(line, /^[ \t]*> ?/.exec(line.text)?.[0].length ?? 0)
    )
  }

  /** The tree does not say how far content is indented, but where its blocks start does. */
  private outdent(blocks: RootContent[]): Line[] {
    const start = startOf(blocks[0] as RootContent)
    const lines = this.between(start, endOf(blocks.at(-1) as RootContent))
    const columnOf = (offset: number): number => offset - this.lineAt(offset).start

    const second = lines.find((line, index) => index > 0 && line.text)
    let size = Math.min(second ? indentOf(second) : 0, Math.max(4, columnOf(start)))
    const columns = blocks
      .filter((node) => node.type !== 'code')
      .map(startOf)
      .filter((offset) => columnOf(offset) === indentOf(this.lineAt(offset)))
      .map(columnOf)
    if (columns.length > 0) size = columns.reduce((a, b) => Math.min(a, b))
    return lines.map((line, index) => (index === 0 ? line : outdent(line, size)))
  }

  private between(start: number, end: number): Line[] {
    return this.lines
      .slice(this.indexAt(start), this.indexAt(end - 1) + 1)
      .map((line) =>
        line.start < start || lineEnd(line) > end
          ? sliceLine(line, Math.max(0, start - line.start), Math.max(0, end - line.start))
          : line
      )
  }

  private indexAt(offset: number): number {
    return Math.max(0, floorIndex(this.starts, offset))
  }

  private lineAt(offset: number): Line {
    return this.lines[this.indexAt(offset)] as Line
  }
}
