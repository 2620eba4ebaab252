import {dialectRules, hasDialect} from '@pymd/util'
import {blankLine, list} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, constants, types} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Extension,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {type Options, resolveOptions, type Settings} from './options.js'

declare module 'micromark-util-types' {
  interface ContainerState {
    /** The last blank line in this list. */
    pymdBlankLine?: number
  }
}

const sameItem: Construct = {...(list.continuation as Construct), partial: true}

/** An extension for micromark that takes the place of its lists. */
export function trulySaneLists(options?: Readonly<Options> | null): Extension {
  const settings = resolveOptions(options)
  const rules = {name: 'trulySaneLists', itemIndent: settings.nestedIndent}
  if (!settings.markers) return {pymd: dialectRules(rules)}

  const construct = listConstruct(settings)
  const document: Extension['document'] = {}
  for (const marker of '*+-0123456789') document[marker.charCodeAt(0)] = construct
  const nestedLists = {indent: settings.nestedIndent, partsBullets: settings.trulySane}
  return {
    document,
    disable: {null: ['list']},
    pymd: dialectRules({...rules, nestedLists})
  }
}

function listConstruct({nestedIndent, trulySane}: Settings): Construct {
  const item: Construct = {partial: true, tokenize: tokenizeItem}
  return {
    name: 'pymdTrulySaneList',
    tokenize(effects, ok, nok) {
      return hasDialect(this.parser) ? nok : tokenizeItem.call(this, effects, ok, nok)
    },
    continuation: {tokenize: tokenizeContinuation},
    exit: list.exit
  }

  /** An item's content is indented from its marker by one width, however wide the marker is. */
  function tokenizeItem(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const {containerState = {}} = this
    const tail = this.events.at(-1)
    const before = tail?.[1].type === types.linePrefix ? tail[2].sliceSerialize(tail[1], true) : ''
    return list.tokenize.call(this, effects, afterMarker, nok)

    /**
     * ```markdown
     * > | 10. a
     *         ^
     * ```
     */
    function afterMarker(code: Code): State | undefined {
      containerState.size = before.length + nestedIndent
      return ok(code)
    }
  }

  function tokenizeContinuation(
    this: TokenizeContext,
    effects: Effects,
    ok: State,
    nok: State
  ): State {
    const {containerState = {}, now, parser} = this
    const hasIndentedCode = !parser.constructs.disable.null?.includes('codeIndented')
    const maxIndent = hasIndentedCode ? constants.tabSize : undefined
    const inItem = effects.attempt(
      sameItem,
      ok,
      factorySpace(effects, nextItem, types.linePrefix, maxIndent)
    )
    return effects.check(blankLine, atBlankLine, inItem)

    /**
     * ```markdown
     *   | - a
     * > |
     *     ^
     * ```
     */
    function atBlankLine(code: Code): State | undefined {
      containerState.pymdBlankLine = now().line
      return inItem(code)
    }

    /**
     * ```markdown
     *   | - a
     * > | - b
     *     ^
     * ```
     */
    function nextItem(code: Code): State | undefined {
      if (code === codes.eof || markdownLineEnding(code)) return nok(code)
      if (containerState.type === types.listUnordered) {
        if (trulySane && containerState.pymdBlankLine === now().line - 1) return nok(code)
        // Any bullet continues a list of bullets.
        if ('*+-'.includes(String.fromCharCode(code))) containerState.marker = code
      }
      return effects.attempt(item, ok, nok)(code)
    }
  }
}
