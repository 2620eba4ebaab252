// Most blocks are prose, and no rule but the last wants them. What their lines start with, as the
// bits of one number, shows that at a glance.
import {countSpaces, type Line} from './lines.js'

/** Each of these has a bit of its own. All other characters share the lowest. */
const distinct = ' !#$*+-/:=>?[\\_`~'
const digitBit = 2 << distinct.length

const bits = new Int32Array(128).fill(1).fill(digitBit, '0'.charCodeAt(0), '9'.charCodeAt(0) + 1)
for (let index = 0; index < distinct.length; index++) bits[distinct.charCodeAt(index)] = 2 << index
const indentedBit = bitOf(' ', 0)

function bitOf(text: string, index: number): number {
  return index < text.length ? (bits[text.charCodeAt(index)] ?? 1) : 1
}

/** The bits for what some lines start with, both before and after their indentation. */
export function startsOfLines(lines: Line[], from: number, to: number): number {
  let starts = 0
  for (let index = from; index < to; index++) {
    const {text} = lines[index] as Line
    const indent = countSpaces(text)
    starts |= bitOf(text, indent) | (indent > 0 ? indentedBit : 0)
  }
  return starts
}

/** The bits for a rule's `markers`. They overlap with a block's if a line may start with one. */
export function startsOfMarkers(markers: string): number {
  let starts = 0
  for (let index = 0; index < markers.length; index++) starts |= bitOf(markers, index)
  return starts
}
