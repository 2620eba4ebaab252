import {appendOpening, type BlockParser, type BlockRule, blockPriority, type Line} from '@pymd/util'
import {isOptionLine, type OpeningLine, openBlock, readOpeningLine} from './header.js'
import type {BlockKind} from './kind.js'
import {isItem, OpenBlocks} from './open-blocks.js'

/** The rules of all plugins share a document's open blocks, even between copies of this module. */
const openBlocks = Symbol.for('pymd.openBlocks')

function opens({text}: Line): OpeningLine | undefined {
  return readOpeningLine(text)
}

type Parser = BlockParser & {[openBlocks]?: OpenBlocks}

const priority = blockPriority.blocks

export function blockRules(kinds: BlockKind[]): BlockRule[] {
  return [contentRule, openingRule(kinds)]
}

const contentRule: BlockRule = {
  name: 'blocks',
  priority,
  run(block, parent, parser: Parser, queue) {
    const open = parser[openBlocks]
    if (!open?.waitsIn(parent)) return false
    queue.putBack(block)
    open.feed(parent, queue)
    return true
  }
}

function openingRule(kinds: BlockKind[]): BlockRule {
  return {
    name: 'blocks',
    priority,
    markers: '/',
    run(block, parent, parser: Parser, queue) {
      // As in the reference, an opening line that is not valid hides those below it.
      const found = block.find(opens)
      const kind = found && kinds.find(({name}) => name === found.match.name.toLowerCase())
      if (!kind) return false
      parser[openBlocks] ??= new OpenBlocks(parser)
      const open = parser[openBlocks]
      const {index, line, match} = found
      const last = block.at(block.length - 1)
      if (open.refused?.[0] === line && open.refused[1] === last) return false

      const options: string[] = []
      for (let next = block.at(index + 1); next && isOptionLine(next.text); ) {
        next = block.at(index + 1 + options.push(next.text))
      }
      const opened = openBlock(kind, match, options)
      if (!opened) {
        open.refused = [line, last]
        return false
      }

      parser.parse(parent, block.slice(0, index))
      if (isItem(parent)) parser.loosen(parent)
      appendOpening(parent, opened, line, parser)
      open.push(opened, parent)
      queue.putBack(block.slice(index + 1 + options.length))
      open.feed(parent, queue)
      return true
    }
  }
}
