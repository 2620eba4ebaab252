import type {Point, Position} from 'unist'
import {floorIndex} from '../grammar/finder.js'

/** Turns the offsets of a text into lines and columns. */
export class Points {
  /** Where each line starts. */
  readonly starts = [0]

  constructor(readonly text: string) {
    const lineEnding = /\r\n?|\n/g
    while (lineEnding.test(text)) this.starts.push(lineEnding.lastIndex)
  }

  point(offset: number): Point {
    const index = floorIndex(this.starts, offset)
    return {line: index + 1, column: offset - (this.starts[index] as number) + 1, offset}
  }

  position(start: number, end: number): Position {
    return {start: this.point(start), end: this.point(end)}
  }
}
