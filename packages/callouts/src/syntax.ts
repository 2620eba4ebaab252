import {calloutConstruct, dialectRules} from '@pymd/util'
import {blankLine, blockQuote} from 'micromark-core-commonmark'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Effects, Extension, State, TokenizeContext} from 'micromark-util-types'
import {calloutRule} from './dialect-rule.js'
import {readOpening} from './opening.js'

declare module 'micromark-util-types' {
  interface ContainerState {
    /** The line that holds a call-out's first text, if that is below its word. */
    pymdTextLine?: number
  }
}

/** An extension for micromark. */
export function callouts(): Extension {
  const quote = calloutConstruct('pymdQuotedCallout', readOpening, blockQuote.continuation)
  const paragraph = calloutConstruct(
    'pymdParagraphCallout',
    readOpening,
    {tokenize: tokenizeContinuation},
    tokenizeWord
  )
  const document: Extension['document'] = {[codes.greaterThan]: quote}
  for (let code: number = codes.uppercaseA; code <= codes.uppercaseZ; code++) {
    document[code] = paragraph
  }
  return {document, pymd: dialectRules({name: 'callouts', blocks: [calloutRule]})}
}

/** Checks for the word at the top of a paragraph that is in no quote and no call-out. */
function tokenizeWord(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const {containerState = {}, events, now} = this
  const before = events.at(-1)?.[1]
  const isAfterPrefix = before?.end.line === now().line && before.end.column > 1
  const isInItem = before?.type === types.listItemPrefix || before?.type === types.listItemIndent
  const isInText = before?.type !== types.listItemPrefix && continuesParagraph(this)
  return (isAfterPrefix && !isInItem) || isInText ? nok : start

  function start(code: Code): State | undefined {
    effects.enter('pymdMarkup')
    return word(code)
  }

  /**
   * ```markdown
   * > | NOTE: a
   *     ^^^^^
   * ```
   */
  function word(code: Code): State | undefined {
    const isCapital = code !== codes.eof && code >= codes.uppercaseA && code <= codes.uppercaseZ
    if (!isCapital && code !== codes.colon) return nok(code)
    effects.consume(code)
    return isCapital ? word : afterColon
  }

  /**
   * ```markdown
   * > | NOTE:
   *          ^
   *   | a
   * ```
   */
  function afterColon(code: Code): State | undefined {
    if (code === codes.eof) return nok(code)
    const isAlone = markdownLineEnding(code)
    if (isAlone) containerState.pymdTextLine = now().line + 1
    effects.consume(code)
    effects.exit('pymdMarkup')
    return isAlone ? effects.check(blankLine, nok, ok) : ok
  }
}

function continuesParagraph({events}: TokenizeContext): boolean {
  const flow = events.findLast(([, {type}]) => type === types.chunkFlow)?.[1]._tokenizer
  const open = flow?.currentConstruct
  return open !== undefined && open.name !== 'codeIndented' && !open.concrete
}

/** Only its first text needs the container. The rest of the paragraph follows as lazy lines. */
function tokenizeContinuation(this: TokenizeContext, _: Effects, ok: State, nok: State): State {
  return this.containerState?.pymdTextLine === this.now().line ? ok : nok
}
