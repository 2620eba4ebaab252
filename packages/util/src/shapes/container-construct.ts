import type {Construct, ParseContext, Tokenizer, TokenType} from 'micromark-util-types'
import {indentedContainer} from '../micromark/indented-container.js'
import {type Content, lineConstruct, type Piece} from '../micromark/line-construct.js'
import type {Container, ContainerOpening} from './container.js'

declare module 'micromark-util-types' {
  interface ParseContext {
    /** The last line that a container without lazy lines did not take. */
    pymdContainerEnd?: number
    pymdLabels?: Set<string>
  }
}

/** A container as a document construct. */
export function containerConstruct(container: Container): Construct {
  const {name, read, content, type = 'pymdNode'} = container
  return indentedContainer({
    name: `pymd${name.charAt(0).toUpperCase()}${name.slice(1)}`,
    type,
    opening: openingTokenizer(read, type),
    onOutdent({parser, now}) {
      if (content === 'below') parser.pymdContainerEnd = now().line
    }
  })
}

/** A flow construct that interrupts a container's paragraph at a lazy line, and takes nothing. */
export const containerEnd: Construct = {
  name: 'pymdContainerEnd',
  tokenize(_, ok, nok) {
    // GFM's tables leave `interrupt` set on the tokenizer. A real check has a context of its own.
    const isCheck = this.interrupt && !Object.hasOwn(this, 'events')
    return isCheck && this.parser.pymdContainerEnd === this.now().line ? ok : nok
  }
}

/**
 * Enters a container's token, and takes its opening line up to the content.
 *
 * ```markdown
 * > | !!! note "Title"
 *     ^^^^^^^^^^^^^^^^
 * ```
 */
export function openingTokenizer(read: Container['read'], type: TokenType = 'pymdNode'): Tokenizer {
  return function tokenizeOpening(effects, ok, nok) {
    const {parser} = this
    // Constructs under a character are tried before the dialect's, which is under all.
    if (hasDialect(parser)) return nok

    const token = effects.enter(type, {_container: true})
    let line = ''
    const reader = {
      read(text: string): boolean {
        line = text
        return false
      },
      finish(): Array<Piece | Content> | undefined {
        const opening = read(line)
        if (!opening) return undefined
        token._pymdNode = opening.node
        if (opening.label !== undefined) {
          parser.pymdLabels ??= new Set()
          parser.pymdLabels.add(opening.label)
        }
        const end = opening.contentStart ?? line.length
        return [...titlePieces(opening), {start: end, end}]
      }
    }
    return effects.attempt(
      lineConstruct({partial: true}, () => reader),
      ok,
      nok
    )
  }
}

/** The title of an opening line that starts at `offset` in a `lineConstruct`'s text. */
export function titlePieces({title}: ContainerOpening, offset = 0): Piece[] {
  if (!title) return []
  const [start, end] = [offset + title.start, offset + title.end]
  // micromark has no empty tokens, so a title that is not written spans the line.
  if (start === end) return [{node: title.node, start: offset, end}]
  return [{node: title.node, start, end, parts: [{content: 'text', start, end}]}]
}

/** Whether the dialect reads this document, and so no construct of CommonMark's may start. */
export function hasDialect({constructs}: ParseContext): boolean {
  return [constructs.document.null ?? []].flat().some(({name}) => name === 'pymdDocument')
}
