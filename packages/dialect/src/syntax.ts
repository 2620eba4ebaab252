import {checkLimit} from '@pymd/util'
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Event,
  Extension,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {toEvents} from './events.js'
import {Grammar} from './grammar.js'
import {kinds, type Options, resolveOptions} from './options.js'
import {createParser} from './parse.js'

const documentStart = {line: 1, column: 1, offset: 0, _index: 0, _bufferIndex: -1}

/**
 * An extension for micromark.
 *
 * The reference decides what a block is by looking at all of it, which a container that is
 * continued line by line cannot do; and micromark's containers take quadratic time to close.
 * So one construct takes the whole document and resolves to the events of our own rules.
 */
export function dialect(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  if (kinds.every((kind) => !settings[kind])) return {}

  const construct: Construct = {
    name: 'pymdDocument',
    tokenize: tokenizeDocument,
    resolveAll: resolveDocument,
    exit() {}
  }
  const document: Extension['document'] = {null: construct}
  // Constructs under a character are tried first, so ours must stand before the containers there.
  for (const marker of '!*+-:>[0123456789') document[marker.charCodeAt(0)] = construct
  return {document}

  function resolveDocument(_: Event[], context: TokenizeContext): Event[] {
    const end = context.now()
    // The last chunk is the end of the file.
    const text = context.sliceSerialize({
      start: documentStart,
      end: {...end, _index: end._index - 1}
    })
    checkLimit('maxLength', text.length, settings)
    return toEvents(createParser(new Grammar(settings, context.parser))(text), context)
  }
}

function tokenizeDocument(effects: Effects, ok: State): State {
  effects.enter('pymdMarkup')
  return inside

  /**
   * ```markdown
   * > | # Title
   *     ^^^^^^^
   * ```
   */
  function inside(code: Code): State | undefined {
    if (code === codes.eof) {
      effects.exit('pymdMarkup')
      return ok(code)
    }
    effects.consume(code)
    return inside
  }
}
