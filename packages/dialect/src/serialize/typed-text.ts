// People format their only copy. The dialect has few escapes, and pages hold syntax that we know
// nothing of, such as `{{ a[0] }}`. So what no plugin has touched is written as it was typed.
import {eachBlockParent, matchAt, spellText, useLast} from '@pymd/util'
import type {Node, Parent, Root, RootContent, Text} from 'mdast'
import type {State} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'

const blockStart = /[#>]|[*+-] |\d+\. |\*\[|([!$/=?`~])\1\1/y

const sources = new WeakMap<Node, string>()

/** Remember the text of each tree that a processor parses, for as long as the tree lives. */
export function rememberSources(processor: Processor): void {
  useLast(processor, () => {
    const {parser} = processor
    if (!parser) return undefined
    processor.parser = (text, file) => {
      const tree = parser(text, file)
      // Positions point into the file, also when a plugin has given us another text.
      sources.set(tree, typeof file?.value === 'string' ? file.value : text)
      return tree
    }
    return undefined
  })
}

/** Make a serializer add no escapes to the blocks of text that are still as they were read. */
export function keepTypedText(state: State, tree: Root): void {
  const source = sources.get(tree)?.replace(/^\uFEFF/, '') ?? ''
  if (!source) return
  state.pymdSource = source

  const newLabels = labelsOfNewDefinitions(tree)
  const {containerPhrasing} = state
  let depth = 0
  state.containerPhrasing = (parent, info) => {
    if (depth++ === 0) state.pymdVerbatim = opensItsBlock(parent) && isIntact(parent)
    const result = containerPhrasing.call(state, parent, info)
    if (--depth === 0) state.pymdVerbatim = false
    return result
  }

  /** A plugin that removes or adds a node brings other text together, which may be syntax. */
  function isIntact({children}: Parent): boolean {
    let end: number | undefined
    return children.every((node) => {
      if (!node.position) return isGenerated(node) || (children.length === 1 && holdsIntact(node))
      const follows = end === undefined || isGap(end, node.position.start.offset)
      end = node.position.end.offset
      return follows && (node.type === 'text' ? isAsTyped(node) : holdsIntact(node))
    })
  }

  function holdsIntact(node: RootContent): boolean {
    if (node.type === 'link' && node.data?.autolink) return true
    return 'children' in node ? isIntact(node) : node.position !== undefined
  }

  function opensItsBlock({type, position, children}: Parent): boolean {
    const first = children[0]?.position
    const {offset: start = 0, column = 1} = first?.start ?? {}
    // We drop the indentation that keeps ` # a` from being a heading.
    const isIndented = /(?:^|> )\s+$/.test(source.slice(start - column + 1, start))
    if (type === 'paragraph' && isIndented && matchAt(blockStart, source, start)) return false
    return type !== 'paragraph' || !position || isGap(position.start.offset, start)
  }

  function isGap(from: number | undefined, to: number | undefined): boolean {
    return from === to || /^[\s>]*$/.test(source.slice(from, to))
  }

  function isAsTyped(node: Text): boolean {
    const text = spellText(node, state.pymdEscapable)
    const typed = source.slice(node.position?.start.offset, node.position?.end.offset)
    if (text !== typed && withoutLayout(text) !== withoutLayout(typed)) return false
    if (newLabels.size > 0 && mentions(text, newLabels)) return false
    // These mean something else in the form that we give a heading or an item.
    if (state.stack.includes('headingAtx')) return !/\n|[#\\]$/.test(text)
    return !state.stack.includes('listItem') || !/\n *(?:[*+-]|\d+\.) /.test(text)
  }
}

function isGenerated(node: RootContent): boolean {
  if ('children' in node) return node.children.length > 0 && node.children.every(isGenerated)
  return node.type !== 'text' && 'value' in node && node.value.trim() === ''
}

/** Text without what containers and tabs make of its white space. */
export function withoutLayout(text: string): string {
  return text.replace(/[\r\n][\s>]*|[ \t]+/g, '')
}

/** A definition that a plugin has added would make a link of text in brackets. */
function labelsOfNewDefinitions(tree: Root): Set<string> {
  const labels = new Set<string>()
  eachBlockParent(tree, ({children}) => {
    for (const node of children) {
      if (node.type === 'definition' && !node.position) labels.add(node.identifier.toLowerCase())
    }
  })
  return labels
}

function mentions(text: string, labels: ReadonlySet<string>): boolean {
  return Array.from(text.matchAll(/\[([^[\]]*)\]/g)).some(([, label = '']) =>
    labels.has(label.toLowerCase().replace(/\s+/g, ' '))
  )
}
