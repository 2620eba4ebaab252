import {
  blockPriority,
  countSpaces,
  type Line,
  lineEnd,
  sliceLine,
  takeIndentedNote
} from '@pymd/util'
import type {Root} from 'mdast'
import {codes} from 'micromark-util-symbol'
import type {Event} from 'micromark-util-types'
import type {CoreRule} from '../block/contract.js'
import {Excerpt} from '../excerpt.js'
import type {Grammar} from '../grammar.js'
import {foreignNode, toChunks} from './node.js'
import {createTokenizer} from './tokenizer.js'

/**
 * Other people's containers, such as GFM's footnote definitions. micromark reads the opening line,
 * and the content goes on as that of our own footnotes does.
 */
export function foreignContainer(grammar: Grammar): CoreRule | undefined {
  if (!grammar.hasForeign('document')) return undefined
  const {document} = grammar.foreign

  function opening(line: Line): Event[] | undefined {
    if (line.island || !(line.text.charCodeAt(countSpaces(line.text, 0, 3)) in document)) {
      return undefined
    }
    const constructs = {document, flowInitial: {}, flow: {}}
    const tokenizer = createTokenizer(grammar, 'document', constructs, {line: 1, column: 1})
    const events = tokenizer.write([...toChunks(line.text), codes.eof])
    return events.at(-1)?.[1]._container ? events : undefined
  }

  return {
    name: 'foreignContainer',
    priority: blockPriority.foreignContainer,
    run(block, parent, parser, queue) {
      const found = block.find(opening)
      if (!found) return false
      const {index, line, match} = found
      parser.parse(parent, block.slice(0, index))

      const container = (match.at(-1) as Event)[1]
      const content = match.find(([, token]) => token.type === 'chunkFlow')?.[1]
      const lines = [
        sliceLine(line, content?.start.offset ?? line.text.length),
        ...takeIndentedNote(block.slice(index + 1), queue, opening)
      ]
      const holder: Root = {type: 'root', children: []}
      parser.parse(holder, lines, 'foreign')

      const slot = {type: 'pymdMarkup', start: container.end, end: container.end} as const
      const events = match.filter(([, token]) => token !== content)
      const context = (match[0] as Event)[2]
      events.splice(-1, 0, ['enter', slot, context], ['exit', slot, context])
      const from = {excerpt: new Excerpt([line]), origin: 0, holders: new Map([[slot, holder]])}
      const end = lineEnd(lines.at(-1) as Line)
      parser.append(parent, foreignNode(events, from, parser), line.start, end)
      container.end = {...container.end, ...parser.source.point(end)}
      return true
    }
  }
}
