import type {Nodes} from 'mdast'
import {floorIndex} from '../grammar/finder.js'
import type {Points} from './points.js'

export interface Range {
  start: number
  end: number
}

/** A range of a text, and what takes its place. */
export interface Edit extends Range {
  text: string
}

/** A text after edits, and the way back to the one before. */
export class EditedText {
  readonly text: string
  /** Where the text of each edit is now. */
  readonly ranges: Range[] = []
  private readonly starts: number[] = []
  /** Where the text of each edit ends, without its last whitespace. */
  private readonly contentEnds: number[] = []

  /** The edits must be in order, and must not overlap. */
  constructor(
    before: string,
    private readonly edits: readonly Edit[]
  ) {
    let text = ''
    let copied = 0
    for (const edit of edits) {
      text += before.slice(copied, edit.start)
      this.starts.push(text.length)
      this.contentEnds.push(text.length + edit.text.trimEnd().length)
      this.ranges.push({start: text.length, end: text.length + edit.text.length})
      text += edit.text
      copied = edit.end
    }
    this.text = text + before.slice(copied)
  }

  /**
   * Where an offset was. New text has no place of its own: it is at the start of what it replaces,
   * and its end is at the end. So what is in order stays in order.
   */
  readonly toSource = (offset: number, isEnd: boolean): number => {
    // A range that touches a deletion does not take it in.
    const index = floorIndex(this.starts, isEnd ? offset - 1 : offset)
    const edit = this.edits[index]
    if (!edit) return offset
    if (offset < (this.contentEnds[index] as number)) return edit.start
    return edit.end + Math.max(0, offset - (this.ranges[index] as Range).end)
  }
}

/** Point a tree that was parsed from another text at `source`. Each node stays inside its parent. */
export function relocate(
  tree: Nodes,
  source: Points,
  toSource: (offset: number, isEnd: boolean) => number
): void {
  move(tree, 0, source.text.length)

  function move(node: Nodes, min: number, max: number): void {
    let [start, end] = [min, max]
    if (node.position) {
      start = Math.min(max, Math.max(min, toSource(node.position.start.offset ?? 0, false)))
      end = Math.min(max, Math.max(start, toSource(node.position.end.offset ?? 0, true)))
      node.position = source.position(start, end)
    }
    if ('children' in node) for (const child of node.children) move(child, start, end)
  }
}
