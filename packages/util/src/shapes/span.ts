import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Code, Construct, Effects, Extension, State} from 'micromark-util-types'
import {type DialectRules, dialectRules} from '../dialect/rules.js'
import {nodesFromMarkdown} from '../plugin/extensions.js'
import {literalsFromMarkdown} from '../tree/literals.js'
import {resolveSpans} from './span-resolver.js'
import {spanRules} from './span-rule.js'
import type {SpanNode, SpanSyntax} from './span-syntax.js'

const spanMarker: Construct = {
  name: 'pymdSpanMarker',
  tokenize: tokenizeMarker,
  resolveAll: resolveSpans
}

/** An extension for micromark that reads these syntaxes, on CommonMark and in the dialect. */
export function spanExtension(rules: DialectRules, syntaxes: SpanSyntax[]): Extension {
  const markers = syntaxes.map(({marker}) => marker.charCodeAt(0))
  return {
    text: Object.fromEntries(markers.map((code) => [code, spanMarker])),
    insideSpan: {null: [spanMarker]},
    attentionMarkers: {null: markers},
    pymdSpans: {null: syntaxes},
    pymd: dialectRules({...rules, inlines: syntaxes.flatMap(spanRules)})
  }
}

/** Extensions for `mdast-util-from-markdown`, for spans that make these types of node. */
export function spanFromMarkdown(...types: Array<SpanNode['type']>): FromMarkdownExtension[] {
  return [nodesFromMarkdown(), literalsFromMarkdown(), {canContainEols: types}]
}

function tokenizeMarker(effects: Effects, ok: State): State {
  return marker

  /**
   * ```markdown
   * > | ==a==
   *     ^
   * ```
   */
  function marker(code: Code): State {
    effects.enter('pymdSpanMarker')
    effects.consume(code)
    effects.exit('pymdSpanMarker')
    return ok
  }
}
