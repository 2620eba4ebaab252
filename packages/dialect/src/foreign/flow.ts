import type {Island, Line} from '@pymd/util'
import {factorySpace} from 'micromark-factory-space'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, ConstructRecord, State} from 'micromark-util-types'
import type {Parser} from '../block/contract.js'
import {Excerpt} from '../excerpt.js'
import type {Grammar} from '../grammar.js'
import {foreignNode, isWhitespace, toChunks} from './node.js'
import {createTokenizer} from './tokenizer.js'

export function startsForeignFlow({foreign, ruleSets}: Grammar, {text}: Line): boolean {
  return (
    text.charCodeAt(0) in foreign.flow &&
    !ruleSets.some(({reserved}) => reserved && text.search(reserved) === 0)
  )
}

/** Let micromark try other people's flow constructs, and feed it lines until one has ended. */
export function readForeignFlow(
  parser: Parser,
  first: Line,
  interrupts: boolean
): Island | undefined {
  const {grammar} = parser
  const {null: anyStart, ...byCharacter} = grammar.foreign.flow
  let isDone = false
  const driver = oneConstruct(
    interrupts ? byCharacter : grammar.foreign.flow,
    anyStart,
    interrupts,
    () => {
      isDone = true
    }
  )

  const from = parser.source.point(first.start)
  const tokenizer = createTokenizer(grammar, 'flow', {flowInitial: {null: driver}}, from)
  const lines = [first]
  tokenizer.write(toChunks(first.text))
  for (const line of isDone ? [] : parser.readAhead.linesAfter(first)) {
    lines.push(line)
    tokenizer.write(toChunks(`\n${line.text}`))
    if (isDone) break
  }

  const events = tokenizer.write([codes.eof])
  if (isDone) events.length -= 2
  const last = events.findLastIndex(([, token]) => !isWhitespace(token))
  if (last === -1) return undefined
  events.length = last + 1

  const excerpt = new Excerpt(lines)
  const origin = from.offset ?? 0
  const end = excerpt.offset(Number(events[last]?.[1].end.offset) - origin)
  return {
    start: first.start,
    end,
    appendTo(parent) {
      parser.append(parent, foreignNode(events, {excerpt, origin}, parser), first.start, end)
    }
  }
}

/**
 * Runs at the start of each line that no construct has taken. After the first construct, only
 * `following` may go on: that is how a table gets its rows. All else becomes one last token.
 */
function oneConstruct(
  opening: ConstructRecord,
  following: ConstructRecord[string],
  interrupts: boolean,
  onDone: () => void
): Construct {
  let isFirst = true

  return {
    tokenize(effects, ok) {
      const inside: State = (code: Code) => {
        if (code === codes.eof) {
          effects.exit('pymdMarkup')
          return ok(code)
        }
        effects.consume(code)
        return inside
      }
      const rest: State = (code: Code) => {
        onDone()
        effects.enter('pymdMarkup')
        return inside(code)
      }

      const afterBlank = this.events.at(-1)?.[1].type === 'lineEndingBlank'
      const constructs = isFirst ? opening : {null: afterBlank ? undefined : following}
      let attempt = effects.attempt(constructs, ok, rest)
      if (isFirst && interrupts) attempt = effects.interrupt(constructs, attempt, rest)
      isFirst = false
      return factorySpace(effects, attempt, 'linePrefix')
    }
  }
}
