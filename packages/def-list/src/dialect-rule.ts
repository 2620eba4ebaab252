import {type BlockRule, countSpaces, type Line, lineEnd, sliceLine, trimLine} from '@pymd/util'
import type {Parent} from 'mdast'
import {detailsNode, listNode, termNode} from './nodes.js'

function opens({text}: Line): RegExpExecArray | null {
  return /^ {0,3}: {1,3}/.exec(text)
}

export const defListRule: BlockRule = {
  name: 'deflist',
  priority: 25,
  run(block, parent, parser, queue) {
    const found = block.find(opens)
    if (!found) return false
    const {index, line, match} = found

    let terms = block
      .slice(0, index)
      .lines()
      .map(trimLine)
      .filter((term) => term.text)
    const before = parser.lastElement(parent)
    if (terms.length === 0 && !before) return false
    // After a blank line, the terms have been read as a paragraph, or one as raw HTML.
    let isLoose = terms.length === 0 && (before?.type === 'paragraph' || before?.type === 'html')
    if (isLoose) terms = parser.removeLastElement(parent).map(trimLine)

    const previous = parser.lastElement(parent)
    const start = terms[0]?.start ?? line.start
    const list =
      previous?.type === 'descriptionList'
        ? previous
        : parser.append(parent, listNode(), start, start)
    const lastItem = list.children.at(-1) as Parent | undefined
    isLoose ||=
      terms.length === 0 && lastItem !== undefined && Boolean(parser.lastElement(lastItem))
    if (isLoose && before?.type === 'html') {
      parser.append(list, termNode([before]), start, start).position = before.position
      if (list.position && before.position && list !== previous)
        list.position.start = before.position.start
    }
    for (const term of terms) {
      parser.inline(parser.append(list, termNode(), term.start, lineEnd(term)), [term])
    }

    // If the next line is lazy, the definition takes all of the block.
    const after = block.slice(index + 1)
    const isLazy = /^ {0,3}[^ :]/.test(after.at(0)?.text ?? '')
    const [lines, rest] = isLazy ? [after.lines(), undefined] : after.takeIndented(parser.tabLength)
    const details = parser.append(
      list,
      detailsNode(),
      line.start + countSpaces(line.text),
      lineEnd(line)
    )
    parser.parse(
      details,
      [sliceLine(line, match[0].length), ...lines],
      isLoose ? 'looselist' : 'list'
    )
    if (rest) queue.putBack(rest)
    return true
  }
}
