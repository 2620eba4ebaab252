import {
  appendOpening,
  type Block,
  type BlockRule,
  blockPriority,
  type ContainerOpening,
  calloutConstruct,
  calloutNodes,
  dialectRules,
  isQuoted,
  type Line,
  lineEnd,
  unquote
} from '@pymd/util'
import {blockQuote} from 'micromark-core-commonmark'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'

/** An extension for micromark. */
export function githubCallouts(): Extension {
  const construct = calloutConstruct(
    'pymdGithubCallout',
    readOpening,
    blockQuote.continuation,
    tokenizeGuard
  )
  return {
    document: {[codes.greaterThan]: construct},
    pymd: dialectRules({name: 'githubCallouts', blocks: [rule]})
  }
}

/** Read a line such as `> [!NOTE]`. */
function readOpening(line: string): ContainerOpening | undefined {
  const [, marker, word] = /^ {0,3}>\s*(\[!([a-z]+)\])\s*$/i.exec(line) ?? []
  const type = word?.toLowerCase() ?? ''
  if (!marker || !['note', 'tip', 'important', 'warning', 'caution'].includes(type))
    return undefined

  // Themes have no look for a caution, and red is its colour on GitHub.
  const classes = [type === 'caution' ? 'danger' : type]
  const {node, title} = calloutNodes({classes}, marker, type[0]?.toUpperCase() + type.slice(1))
  const end = line.trimEnd().length
  return {node, title: {node: title, start: end, end}}
}

/** A marker counts at the top of a quote that has content. */
function opens(line: Line, index: number, block: Block): ContainerOpening | undefined {
  const opening = isQuoted(line) && readOpening(line.text)
  if (!opening || (index > 0 && isQuoted(block.at(index - 1) as Line))) return undefined
  let next = index + 1
  while (block.at(next)?.text.trim() === '>') next++
  return next < block.length ? opening : undefined
}

const rule: BlockRule = {
  name: 'githubCallout',
  priority: blockPriority.githubCallout,
  markers: '>',
  run(block, parent, parser) {
    const found = parser.states.at(-1) === 'blockquote' ? undefined : block.find(opens)
    if (!found) return false
    parser.parse(parent, block.slice(0, found.index))

    const lines = block.slice(found.index + 1).lines()
    const {node} = found.match
    appendOpening(parent, found.match, found.line, parser)
    const end = lineEnd(lines.at(-1) as Line)
    if (node.position) node.position.end = parser.position(end, end).end
    parser.parse(node, lines.map(unquote), 'blockquote')
    return true
  }
}

/** On CommonMark too, a call-out is not right inside a quote, and has content. */
function tokenizeGuard(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const before = this.events.findLast(([, {type}]) => type !== types.linePrefix)
  let isQuote = false
  return before?.[1].type === types.blockQuotePrefix ? nok : start

  function start(code: Code): State | undefined {
    effects.enter('pymdMarkup')
    return firstLine(code)
  }

  /**
   * ```markdown
   * > | > [!NOTE]
   *     ^^^^^^^^^
   * ```
   */
  function firstLine(code: Code): State | undefined {
    if (code === codes.eof) return nok(code)
    effects.consume(code)
    return code < codes.horizontalTab ? laterLine : firstLine
  }

  /**
   * ```markdown
   *   | > [!NOTE]
   * > | > a
   *     ^^^
   * ```
   */
  function laterLine(code: Code): State | undefined {
    if (code === codes.eof || (code < codes.horizontalTab && !isQuote)) return nok(code)
    if (code > codes.space && code !== codes.greaterThan) {
      effects.exit('pymdMarkup')
      return ok(code)
    }
    isQuote = code >= codes.horizontalTab && (isQuote || code === codes.greaterThan)
    effects.consume(code)
    return laterLine
  }
}
