import {type Block, countSpaces, type Line, type LineTest, sliceLine} from '@pymd/util'
import {readForeignFlow, startsForeignFlow} from '../foreign/flow.js'
import type {Grammar} from '../grammar.js'
import {startsFence} from './code-fenced.js'
import type {CoreRule, Parser} from './contract.js'

/** Rules for the fences and foreign constructs that are in containers, or indented. */
export function nestedIslands(grammar: Grammar): CoreRule[] {
  const {tabLength} = grammar.settings
  // A plugin's fences are placeholders by now, except in the content of a foreign construct.
  const hasPlaceholders = grammar.ruleSets.some((set) => set.fences)
  const code = grammar.settings.code || hasPlaceholders
  const opens = (line: Line): boolean =>
    (code && startsFence(line)) || startsForeignFlow(grammar, line)

  const flush = rule('island', 200, (parser) => (line, index) => {
    // Those at the top level were found beforehand.
    const isNested =
      parser.states.length > 0 || (line.start > 0 && parser.text[line.start - 1] !== '\n')
    return isNested && opens(line) && parser.islands.read(line, index > 0)
  })

  // The text of a tight item keeps its indentation, so a fence under it is still indented.
  const indented = rule('indentedIsland', 19, (parser) => (line, index) => {
    const size = countSpaces(line.text)
    const rest = size > 0 && sliceLine(line, size)
    if (!rest || !opens(rest)) return undefined
    const inItem = parser.states.length > 0 && size % tabLength === 0
    const isAllowed =
      inItem || (size < tabLength && (hasPlaceholders || !(code && startsFence(rest))))
    return isAllowed && parser.islands.read(rest, index > 0)
  })

  // Constructs that start with any character, such as GFM's tables, can only open a block.
  const anyStart: CoreRule = {
    name: 'foreignBlock',
    priority: 74,
    run(block, parent, parser, queue) {
      const island = !block.first.island && readForeignFlow(parser, block.first, false)
      if (!island) return false
      island.appendTo(parent)
      parser.consumed = island.end
      queue.putBack(block.slice(1))
      return true
    }
  }

  return 'null' in grammar.foreign.flow ? [flush, indented, anyStart] : [flush, indented]
}

type Read = LineTest<ReturnType<Parser['islands']['read']>>

function rule(name: string, priority: number, createTest: (parser: Parser) => Read): CoreRule {
  let test: Read | undefined
  return {
    name,
    priority,
    run(block: Block, parent, parser, queue) {
      test ??= createTest(parser)
      const found = block.find(test)
      if (!found?.match) return false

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
