import type {Nodes} from 'mdast'
import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  ContentType,
  Effects,
  ParseContext,
  State,
  Token,
  TokenizeContext
} from 'micromark-util-types'

/** A node, and the range that it covers in the text that a reader was given. */
export interface Piece {
  node: Nodes
  start: number
  end: number
  parts?: Array<Piece | Content>
}

/** A range that micromark parses into children. Without `content`, it is only markup. */
export interface Content {
  content?: 'text' | 'document'
  start: number
  end: number
}

export interface LineReader {
  /** Take the next line, and say whether to go on. */
  read(line: string): boolean
  /** The pieces of the lines read, joined by `\n`. They must end where a line ends. */
  finish(): Array<Piece | Content> | undefined
}

/**
 * A flow construct for syntax that is decided by whole lines. It looks ahead to give a reader
 * the lines, and then tokenizes the pieces that the reader found. This lets one reader serve
 * both CommonMark and the dialect.
 */
export function lineConstruct(
  fields: Pick<Construct, 'name' | 'concrete' | 'partial'>,
  createReader: (context: TokenizeContext) => LineReader | undefined
): Construct {
  return {
    ...fields,
    tokenize(effects, ok, nok) {
      const reader = createReader(this)
      if (!reader) return nok

      const decide: State = (code) => {
        const pieces = reader.finish()
        addNestedDocument(this.parser)
        return pieces ? replay(effects, pieces, ok)(code) : nok(code)
      }
      return effects.check(lookahead(reader), decide, decide)
    }
  }
}

const nestedDocument = 'pymdDocument' as ContentType

/**
 * micromark keeps one record of lazy lines for a document and those nested in it, which breaks
 * when two share a line. This content type is `document` with a fresh record.
 */
function addNestedDocument(parser: ParseContext): void {
  parser[nestedDocument] ??= (from) => {
    parser.lazy = {}
    return parser.document(from)
  }
}

function lookahead(reader: LineReader): Construct {
  return {partial: true, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State): State {
    const self = this
    return lineStart

    function lineStart(code: Code): State | undefined {
      if (code === codes.eof) return ok(code)
      if (markdownLineEnding(code)) return lineEnd('', code)
      effects.enter('pymdMarkup')
      return inside(code)
    }

    function inside(code: Code): State | undefined {
      if (code === codes.eof || markdownLineEnding(code)) {
        return lineEnd(self.sliceSerialize(effects.exit('pymdMarkup')), code)
      }
      effects.consume(code)
      return inside
    }

    function lineEnd(line: string, code: Code): State | undefined {
      if (!reader.read(line) || code === codes.eof) return ok(code)
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return nextLine
    }

    function nextLine(code: Code): State | undefined {
      return self.parser.lazy[self.now().line] ? ok(code) : lineStart(code)
    }
  }
}

type Action =
  {enter: Nodes} | {exit: true} | {until: number; content?: Content['content'] | undefined}

function actionsOf(part: Piece | Content): Action[] {
  if (!('node' in part)) return [{until: part.start}, {until: part.end, content: part.content}]
  const inner = (part.parts ?? []).flatMap(actionsOf)
  return [{until: part.start}, {enter: part.node}, ...inner, {until: part.end}, {exit: true}]
}

function replay(effects: Effects, pieces: Array<Piece | Content>, ok: State): State {
  const actions = pieces.flatMap(actionsOf).reverse()
  let offset = 0
  let inTab = false
  let open: Token | undefined
  let previousChunk: Token | undefined
  return step

  function step(code: Code): State | undefined {
    for (let action = actions.at(-1); action; action = actions.at(-1)) {
      if ('enter' in action) {
        effects.enter('pymdNode', {_pymdNode: action.enter})
      } else if ('exit' in action) {
        effects.exit('pymdNode')
      } else if (offset < action.until || (inTab && code === codes.virtualSpace)) {
        return consume(code, action.content)
      } else {
        close()
        previousChunk = undefined
      }
      actions.pop()
    }
    return ok(code)
  }

  // micromark wants a token for each line, and the chunks of one content linked.
  function consume(code: Code, content: Content['content'] | undefined): State {
    const atLineEnding = markdownLineEnding(code)
    if (content && !open) {
      const type = content === 'text' ? 'chunkText' : 'chunkDocument'
      open = effects.enter(type, {
        contentType: content === 'text' ? content : nestedDocument,
        previous: previousChunk
      })
      if (previousChunk) previousChunk.next = open
      previousChunk = open
    } else if (!content) {
      if (atLineEnding) close()
      open ??= effects.enter(atLineEnding ? 'lineEnding' : 'pymdMarkup')
    }

    effects.consume(code)
    // A tab is one character to the reader, but what a container left of one is spaces.
    if (!inTab || code !== codes.virtualSpace) offset++
    inTab = code === codes.horizontalTab || (inTab && code === codes.virtualSpace)
    if (atLineEnding) close()
    return step
  }

  function close(): void {
    if (open) effects.exit(open.type)
    open = undefined
  }
}
