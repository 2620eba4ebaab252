import {checkLimit} from '@pymd/util'
import type {Nodes, Parent, Root} from 'mdast'
import {linesWithHtml} from './block/html.js'
import {DocumentParser} from './block/parser.js'
import {blockRules, type GatedRule} from './block/rules.js'
import {supersede} from './definitions.js'
import type {Parsed} from './events.js'
import {type ForeignNode, isForeign} from './foreign/node.js'
import type {Grammar} from './grammar.js'
import {parsePhrasing} from './inline/phrasing.js'
import {type InlineRules, inlineRules} from './inline/rules.js'
import {Source} from './source.js'
import {keepSourceOrder} from './source-order.js'

/** Make a function that parses documents. What does not depend on the document is set up once. */
export function createParser(grammar: Grammar): (text: string) => Parsed {
  const blocks = blockRules(grammar)
  const inlines = inlineRules(grammar)
  return (text) => parseDocument(text, grammar, blocks, inlines)
}

/** Parse in the reference's order: the header, fences, raw HTML, blocks, and then phrasing. */
function parseDocument(
  text: string,
  grammar: Grammar,
  blocks: GatedRule[],
  inlines: InlineRules
): Parsed {
  const {added, settings} = grammar
  const source = new Source(text, settings.tabLength, settings.tabs)
  const parser = new DocumentParser(source, grammar, blocks)
  const root: Root = {type: 'root', children: []}

  const bodyStart = added.header?.(root, parser) ?? 0
  parser.islands.find(bodyStart)
  parser.parse(root, linesWithHtml(parser, bodyStart))
  parsePhrasing(parser, inlines)

  supersede(parser.superseded, parser.definitions)
  finish(root, 0, grammar)
  const position = source.position(0, source.text.length)
  return {root: Object.assign(root, {position}), hasForeign: parser.hasForeign}
}

const containsPhrasing = new Set(['paragraph', 'heading', 'table'])

/** Settle what depends on all of a container's children. */
function finish(parent: Parent, depth: number, grammar: Grammar): void {
  checkLimit('maxDepth', depth, grammar.settings)
  const children: Array<Nodes | ForeignNode> = parent.children

  for (let index = 0; index < children.length; index++) {
    const node = children[index] as Nodes | ForeignNode
    if (isForeign(node)) {
      for (const part of node.parts) if (!Array.isArray(part)) finish(part, depth + 1, grammar)
    } else if (node.type === 'paragraph') {
      children[index] = loneBlockHtml(node, grammar) ?? node
    } else if ('children' in node && !containsPhrasing.has(node.type)) {
      finish(node, node.type === 'list' ? depth : depth + 1, grammar)
    }

    const end = (node as Nodes).position?.end
    if (parent.position && end && Number(end.offset) > Number(parent.position.end.offset)) {
      parent.position.end = {...end}
    }
  }

  keepSourceOrder(parent)
  const node = parent as Nodes
  if (node.type === 'list') node.spread = node.children.some((item) => item.spread)
  if (node.type === 'listItem') {
    node.spread = node.children.some((item) => item.type === 'paragraph' && !item.data?.unwrapped)
  }
}

/** A block-level tag or a comment that is all of a paragraph stands without the `<p>`. */
function loneBlockHtml({children}: Parent, grammar: Grammar): Parent['children'][0] | undefined {
  const only = children.length === 1 ? children[0] : undefined
  if (only?.type !== 'html') return undefined
  const name = /^<\/?([^ >/]+)/.exec(only.value)?.[1] ?? ''
  return /^[!?]/.test(name) || grammar.blockTags.has(name.toLowerCase()) ? only : undefined
}
