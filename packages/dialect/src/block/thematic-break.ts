import {blockPriority, countSpaces, type Line, lineEnd, runStart} from '@pymd/util'
import type {CoreRule} from './contract.js'

/** Three or more of one marker, at most two spaces apart. */
export function isThematicBreak({text}: Line): boolean {
  let index = countSpaces(text, 0, 3)
  const marker = text[index]
  if (marker !== '-' && marker !== '*' && marker !== '_') return false

  let size = 0
  for (; text[index] === marker; size++) index += 1 + countSpaces(text, index + 1, 2)
  return size >= 3 && index >= runStart(text, ' ')
}

export const thematicBreak: CoreRule = {
  name: 'hr',
  priority: blockPriority.thematicBreak,
  markers: '-*_',
  run(block, parent, parser, queue) {
    const found = block.find(isThematicBreak)
    if (!found) return false
    parser.parse(parent, block.slice(0, found.index))
    parser.append(parent, {type: 'thematicBreak'}, found.line.start, lineEnd(found.line))
    queue.putBack(block.slice(found.index + 1))
    return true
  }
}
