import {blockPriority} from '@pymd/util'
import {readForeignFlow} from '../foreign/flow.js'
import type {Grammar} from '../grammar.js'
import type {CoreRule} from './contract.js'

/** Rules for the fences and foreign constructs that are in containers, or indented. */
export function nestedIslands(grammar: Grammar): CoreRule[] {
  const markers = grammar.hasForeign('flow') ? undefined : '`~'
  const rules = [
    rule({name: 'island', priority: blockPriority.nestedFence, markers}, 'readNested'),
    rule({name: 'indentedIsland', priority: blockPriority.indentedFence, markers}, 'readIndented')
  ]
  return 'null' in grammar.foreign.flow ? [...rules, anyStart] : rules
}

/** Constructs that start with any character, such as GFM's tables, can only open a block. */
const anyStart: CoreRule = {
  name: 'foreignBlock',
  priority: blockPriority.foreignBlock,
  run(block, parent, parser, queue) {
    const island = !block.first.island && readForeignFlow(parser, block.first, false)
    if (!island) return false
    island.appendTo(parent)
    parser.consumed = island.end
    queue.putBack(block.slice(1))
    return true
  }
}

function rule(fields: Omit<CoreRule, 'run'>, test: 'readNested' | 'readIndented'): CoreRule {
  return {
    ...fields,
    run(block, parent, parser, queue) {
      const found = block.find(parser.islands[test])
      if (!found) return false

      parser.parse(parent, block.slice(0, found.index))
      // A fence among the earlier lines may have taken this one.
      if (!parser.isConsumed(found.line)) {
        found.match.appendTo(parent)
        parser.consumed = found.match.end
      }
      queue.putBack(block.slice(found.index + 1))
      return true
    }
  }
}
