// `maxDepth` for CommonMark. micromark takes quadratic time on deep nesting and then overflows
// the stack, so the depth is watched while it tokenizes, where code is already told from syntax.
import {blockLevelTags, checkLimit, HtmlScanner, type Limits} from '@pymd/util'
import type {Nodes, Root} from 'mdast'
import {codes, types} from 'micromark-util-symbol'
import type {Construct, Extension, State, TokenizeContext} from 'micromark-util-types'

const prefixTypes = new Set<string>([
  types.blockQuotePrefix,
  types.listItemIndent,
  types.listItemPrefix
])

/** An extension for micromark whose constructs only count, and never match. */
export function nestingGuard(limits: Limits): Extension {
  const container = watch((context) => checkLimit('maxDepth', containersOnLine(context), limits))
  const document: Extension['document'] = {}
  for (const marker of '*+->[0123456789') document[marker.charCodeAt(0)] = container

  // For each open bracket, the depth of the deepest pair inside it.
  const stacks = new WeakMap<TokenizeContext, number[]>()
  const opening = watch((context) => {
    const stack = stacks.get(context) ?? []
    stacks.set(context, stack)
    stack.push(0)
  })
  const closing = watch((context) => {
    const stack = stacks.get(context) ?? []
    const depth = (stack.pop() ?? -1) + 1
    checkLimit('maxDepth', depth, limits)
    if (stack.length > 0) stack.push(Math.max(depth, stack.pop() ?? 0))
  })
  // The construct for images takes their `[` along, so that is counted from the `!`.
  const image: Construct = {
    name: 'pymdNestingGuard',
    tokenize(effects, ok, nok) {
      const bracket: State = (code) =>
        code === codes.leftSquareBracket
          ? opening.tokenize.call(this, effects, ok, nok)(code)
          : nok(code)
      return (code) => {
        effects.enter(types.data)
        effects.consume(code)
        effects.exit(types.data)
        return bracket
      }
    }
  }

  const text = {
    [codes.exclamationMark]: image,
    [codes.leftSquareBracket]: opening,
    [codes.rightSquareBracket]: closing
  }
  return {document, text}
}

function watch(check: (context: TokenizeContext) => void): Construct {
  return {
    name: 'pymdNestingGuard',
    tokenize(_effects, _ok, nok) {
      check(this)
      return nok
    }
  }
}

/** How many containers the current line has continued or opened so far. */
function containersOnLine(context: TokenizeContext): number {
  const {line} = context.now()
  let prefixes = 0
  let opened = 0
  for (let index = context.events.length - 1; index >= 0; index--) {
    const [kind, token] = context.events[index] as TokenizeContext['events'][number]
    if (kind === 'exit') continue
    if (token.start.line !== line) break
    if (prefixTypes.has(token.type)) prefixes++
    if (token._container) opened++
  }
  return Math.max(prefixes, opened)
}

/** The block-level tags that nest. The others may be left open, or have no content. */
const nestingTags = new Set(
  blockLevelTags.filter(
    (tag) => !/^(?:colgroup|d[dt]|hr|li|option|p|t[dhr]|tbody|tfoot|thead)$/.test(tag)
  )
)

/** The nodes that are part of a level, and so do not count as one. */
const partTypes = /^(?:root|list|descriptionList|paragraph|heading|table|tableRow|tableCell)$/

/** Check the depth of a tree and of its raw HTML, without recursion. */
export function checkNesting(tree: Root, limits: Limits): void {
  const stack: Array<[Nodes, number]> = [[tree, 0]]
  let htmlDepth = 0
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const [node, outer] = entry
    if (node.type === 'html') {
      const scanner = new HtmlScanner(node.value, nestingTags)
      for (let tag = scanner.next(0); tag; tag = scanner.next(scanner.after(tag))) {
        if (!nestingTags.has(tag.name)) continue
        if (tag.kind === 'open') checkLimit('maxDepth', ++htmlDepth, limits)
        if (tag.kind === 'close' && htmlDepth > 0) htmlDepth--
      }
    } else if ('children' in node) {
      const depth = partTypes.test(node.type) ? outer : outer + 1
      checkLimit('maxDepth', depth, limits)
      for (const child of node.children.toReversed()) stack.push([child, depth])
    }
  }
}
