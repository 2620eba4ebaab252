import {
  appendOpening,
  countSpaces,
  lineEnd,
  type PlaceContainer,
  sliceLine,
  trimLine
} from '@pymd/util'
import type {Parent} from 'mdast'
import {listNode, termNode} from './nodes.js'

/** Put a definition, and the terms above it, into the list that they start or continue. */
export const placeDetails: PlaceContainer = (
  {block, index, line, match},
  parent,
  parser,
  queue
) => {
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
  isLoose ||= terms.length === 0 && lastItem !== undefined && Boolean(parser.lastElement(lastItem))
  for (const term of terms) {
    parser.inline(parser.append(list, termNode(), term.start, lineEnd(term)), [term])
  }

  // If the next line is lazy, the definition takes all of the block.
  const after = block.slice(index + 1)
  const next = after.at(0)?.text ?? ''
  const isLazy = !['', ' ', ':'].includes(next.charAt(countSpaces(next, 0, 3)))
  const [lines, rest] = isLazy ? [after.lines(), undefined] : after.takeIndented(parser.tabLength)
  appendOpening(list, match, line, parser)
  const first = sliceLine(line, match.contentStart ?? 0)
  parser.parse(match.node, [first, ...lines], isLoose ? 'looselist' : 'list')
  if (rest) queue.putBack(rest)
  return true
}
