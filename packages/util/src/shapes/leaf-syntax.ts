import type {Construct, ConstructRecord, Extension, TokenType} from 'micromark-util-types'
import {
  type DialectRules,
  dialectRules,
  type InlineRule,
  type InlineScan
} from '../dialect/rules.js'
import {matchAt} from '../grammar/finder.js'
import type {Leaf, LeafText} from './leaf.js'
import {leafConstruct} from './leaf-construct.js'

/**
 * An extension for micromark that reads leaves on CommonMark and in the dialect, beside any other
 * `rules`. `nodesFromMarkdown` compiles its tokens, unless they get a `type` of their own. Add it
 * with `addExtensionsLast` if other people's constructs may start with the same character.
 */
export function leafSyntax(leaves: Leaf[], rules: DialectRules, type?: TokenType): Extension {
  const text: Record<string, Construct[]> = {}
  for (const leaf of leaves.toSorted((a, b) => b.priority - a.priority)) {
    const construct = leafConstruct(leaf, type)
    for (const character of leaf.opening?.characters ?? leaf.marker.charAt(0)) {
      const code = character.charCodeAt(0)
      text[code] = [...(text[code] ?? []), construct]
    }
  }
  const inlines = [...leaves.map(leafRule), ...(rules.inlines ?? [])]
  return {text: text satisfies ConstructRecord, pymd: dialectRules({...rules, inlines})}
}

/** A leaf as a rule of the dialect. */
export function leafRule({name, priority, marker, trigger, opening, reader}: Leaf): InlineRule {
  const next = (text: string, from: number): number =>
    opening ? (matchAt(opening.pattern, text, from)?.index ?? -1) : text.indexOf(marker, from)

  return {
    name,
    priority,
    marker,
    trigger,
    run(scan) {
      let start = next(scan.text, 0)
      if (start === -1) return
      const read = reader(scannedText(scan))
      while (start !== -1) {
        const match = read(start)
        if (match) scan.claim(start, match.end, match.build)
        start = next(scan.text, match?.end ?? start + 1)
      }
    }
  }
}

function scannedText(scan: InlineScan): LeafText {
  return {
    isDialect: true,
    text: scan.text,
    inLink: scan.inLink ?? false,
    labels: scan.labels,
    source: (start, end) => scan.source(start, end),
    place: (node, start, end) => scan.place(node, start, end),
    children: (start, end) => scan.children(start, end)
  }
}
