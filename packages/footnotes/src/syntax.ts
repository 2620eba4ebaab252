import {dialectRules, indentedContainer, leafConstruct, leafRule} from '@pymd/util'
import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Extension,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {definitionRule} from './dialect-rules.js'
import {definitionNode, maxLabelLength} from './nodes.js'
import {footnoteReference} from './reference.js'

const definition = indentedContainer({
  name: 'pymdFootnoteDefinition',
  type: 'pymdNode',
  opening: tokenizeDefinition
})
const reference = leafConstruct(footnoteReference)
const bang: Construct = {name: 'pymdFootnoteBang', tokenize: tokenizeBang}

/** An extension for micromark. It turns GFM's footnotes off. */
export function footnotes(): Extension {
  return {
    document: {[codes.leftSquareBracket]: definition},
    text: {[codes.exclamationMark]: bang, [codes.leftSquareBracket]: reference},
    disable: {null: ['gfmFootnoteDefinition', 'gfmFootnoteCall', 'gfmPotentialFootnoteCall']},
    pymd: dialectRules({
      name: 'footnotes',
      blocks: [definitionRule],
      inlines: [leafRule(footnoteReference)]
    })
  }
}

function tokenizeDefinition(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const {parser} = this
  const token = effects.enter('pymdNode', {_container: true})
  return factoryLabel(this, effects, afterLabel, nok)

  /**
   * ```markdown
   * > | [^a]: b
   *         ^
   * ```
   */
  function afterLabel(label: string, code: Code): State | undefined {
    if (code !== codes.colon) return nok(code)
    effects.enter('pymdMarkup')
    effects.consume(code)
    effects.exit('pymdMarkup')
    token._pymdNode = definitionNode(label)
    parser.pymdLabels ??= new Set()
    parser.pymdLabels.add(`footnote:${label}`)
    return factorySpace(effects, ok, types.whitespace)
  }
}

/** Keeps the `!` before a reference from opening an image. */
function tokenizeBang(effects: Effects, ok: State, nok: State): State {
  return start

  /**
   * ```markdown
   * > | Look![^a]
   *         ^
   * ```
   */
  function start(code: Code): State {
    effects.enter(types.data)
    effects.consume(code)
    effects.exit(types.data)
    return effects.check({[codes.leftSquareBracket]: reference}, ok, nok)
  }
}

function factoryLabel(
  context: TokenizeContext,
  effects: Effects,
  ok: (label: string, code: Code) => State | undefined,
  nok: State
): State {
  let size = 0
  return start

  /**
   * ```markdown
   * > | [^a]
   *     ^
   * ```
   */
  function start(code: Code): State {
    effects.enter('pymdMarkup')
    effects.consume(code)
    return caret
  }

  /**
   * ```markdown
   * > | [^a]
   *      ^
   * ```
   */
  function caret(code: Code): State | undefined {
    if (code !== codes.caret) return nok(code)
    effects.consume(code)
    return inside
  }

  /**
   * ```markdown
   * > | [^a]
   *       ^
   * ```
   */
  function inside(code: Code): State | undefined {
    const opensAnother = code === codes.caret && context.previous === codes.leftSquareBracket
    if (code === codes.eof || markdownLineEnding(code) || opensAnother || size++ > maxLabelLength) {
      return nok(code)
    }
    effects.consume(code)
    if (code !== codes.rightSquareBracket) return inside
    const label = context.sliceSerialize(effects.exit('pymdMarkup')).slice(2, -1)
    return (next) => ok(label, next)
  }
}
