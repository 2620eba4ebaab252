import {dialectRules} from '@pymd/util'
import {list} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import {asciiDigit} from 'micromark-util-character'
import {codes, constants, types} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Extension,
  State,
  TokenizeContext
} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface ParseContext {
    /** The last line that a list did not take. */
    pymdListEnd?: number
  }
}

const saneList: Construct = {
  name: 'pymdSaneList',
  // The dialect's construct must get the first look at a document.
  add: 'after',
  tokenize: tokenizeList,
  continuation: {tokenize: tokenizeContinuation},
  exit: list.exit
}
const nextItem: Construct = {partial: true, tokenize: tokenizeNextItem}
const sameItem: Construct = {...(list.continuation as Construct), partial: true}

/** An extension for micromark that takes the place of its lists. */
export function saneLists(): Extension {
  const document: Extension['document'] = {}
  for (const marker of '*+-0123456789') document[marker.charCodeAt(0)] = saneList
  return {
    document,
    disable: {null: ['list']},
    pymd: dialectRules({name: 'saneLists', saneLists: true})
  }
}

function tokenizeList(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  return continuesParagraph(this) ? nok : list.tokenize.call(this, effects, ok, nok)
}

/** Under a paragraph, a marker only opens the first sublist of an item. */
function continuesParagraph(context: TokenizeContext): boolean {
  const {events, parser} = context
  let prefix: string | undefined

  for (let index = events.length - 1; index >= 0; index--) {
    const [kind, token] = events[index] as (typeof events)[number]
    const opensContainer =
      token.type === types.listItemPrefix || (token._container && kind === 'enter')
    if (opensContainer) return false
    if (token.type === types.listItemIndent || token.type === types.blockQuotePrefix)
      prefix ??= token.type
    if (token.type !== types.chunkFlow) continue

    // What is still open is a paragraph, or a table's header that may yet turn out to be one.
    const open = token._tokenizer?.currentConstruct
    if (!open || open.name === 'codeIndented' || open.concrete) return false
    if (parser.pymdListEnd === context.now().line) return true
    return Boolean(context.interrupt) && prefix !== types.listItemIndent
  }
  return false
}

function tokenizeContinuation(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  const {parser, now} = this
  const hasIndentedCode = !parser.constructs.disable.null?.includes('codeIndented')
  const maxIndent = hasIndentedCode ? constants.tabSize : undefined
  return effects.attempt(
    sameItem,
    ok,
    factorySpace(effects, effects.attempt(nextItem, ok, end), types.linePrefix, maxIndent)
  )

  /**
   * ```markdown
   *   | * a
   * > | 1. b
   *     ^
   * ```
   */
  function end(code: Code): State | undefined {
    parser.pymdListEnd = now().line
    return nok(code)
  }
}

function tokenizeNextItem(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  return start

  /**
   * Any bullet continues a list of bullets.
   *
   * ```markdown
   *   | * a
   * > | - b
   *     ^
   * ```
   */
  function start(code: Code): State | undefined {
    const isBullet = code === codes.asterisk || code === codes.plusSign || code === codes.dash
    if (isBullet && self.containerState?.type === types.listUnordered)
      self.containerState.marker = code
    return isBullet || asciiDigit(code)
      ? list.tokenize.call(self, effects, ok, nok)(code)
      : nok(code)
  }
}
