import {
  type BlockRule,
  countSpaces,
  type Line,
  lineEnd,
  sliceLine,
  takeIndentedNote
} from '@pymd/util'
import {definitionNode, labelPattern} from './nodes.js'

const opening = new RegExp(`^ {0,3}${labelPattern}: *`)

function opens({text}: Line): RegExpExecArray | null {
  return opening.exec(text)
}

export const definitionRule: BlockRule = {
  name: 'footnote',
  priority: 17,
  run(block, parent, parser, queue) {
    const found = block.find(opens)
    if (!found) return false
    const {index, line, match} = found
    parser.parse(parent, block.slice(0, index))

    const label = match[1] as string
    const start = line.start + countSpaces(line.text)
    const node = parser.appendAside(parent, definitionNode(label), start, lineEnd(line))
    const rest = takeIndentedNote(block.slice(index + 1), queue, opens)
    parser.labels.add(`footnote:${label}`)
    parser.parse(node, [sliceLine(line, match[0].length), ...rest], 'footnote')
    return true
  }
}
