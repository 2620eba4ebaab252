import {eachUnlessPlain, holdsText} from '@pymd/util'
import type {Element, Nodes as HastNodes, Root as HastRoot} from 'hast'
import type {Data, Html, Nodes, Parents, Root} from 'mdast'
import {defaultHandlers, type Handlers, type Options, type State, toHast} from 'mdast-util-to-hast'
import type {VFile} from 'vfile'
import type {Plan} from '../options/plan.js'
import {isHtmlBlock} from '../pipeline/raw-html.js'
import {commentWriter} from './comments.js'
import {earlyWriters} from './early.js'
import {handlersFor} from './handlers.js'
import {Layout} from './layout.js'

/** One document's options. Handlers find them in the state. */
interface Conversion extends Options {
  plan: Plan
  /** Whether anything but our serializer gets the result. */
  isRead: boolean
  tree: Root
  /** What `toHast` is given in place of the tree. */
  definitions: Root
  layout: Layout
  writeComment: ReturnType<typeof commentWriter>
}

/** Make a function that does what `remark-rehype` does, in linear time and with the reference's line breaks and URLs. */
export function htmlTreeMaker(plan: Plan, isRead: boolean): (tree: Root, file: VFile) => HastRoot {
  const handlers: Handlers = {...handlersFor(plan), html, root}

  return (tree, file) => {
    const conversion: Conversion = {
      allowDangerousHtml: true,
      file,
      handlers,
      plan,
      isRead,
      tree,
      definitions: definitionsOf(tree, plan),
      layout: new Layout(String(file)),
      writeComment: commentWriter(file, plan.isXhtml)
    }
    const result = toHast(conversion.definitions, conversion) as HastRoot
    conversion.layout.layOut(result)
    return result
  }
}

function root(state: State, node: Root): Element {
  const {definitions, isRead, layout, plan, tree} = state.options as Conversion
  if (node !== definitions) return defaultHandlers.root(state, node) as Element

  // Not `state.one = () => …`: V8 takes such a function for long-lived, and it would keep the
  // whole document from being collected young.
  Object.assign(state, {patch: sharePosition, applyData: copyingCheaply(state.applyData)})
  if (!isRead) Object.assign(state, earlyWriters(state, layout, plan))
  return defaultHandlers.root(state, tree) as Element
}

function html(
  state: State,
  node: Html,
  parent: Parents | undefined
): ReturnType<typeof defaultHandlers.html> {
  const {layout, writeComment} = state.options as Conversion
  const raw = defaultHandlers.html(state, writeComment(state, node))
  // The content of an element without Markdown has its own line endings, and gets no others.
  const isContent = (parent as {mode?: string} | undefined)?.mode === 'off'
  if (!isContent && isHtmlBlock(node, parent)) layout.rawBlocks.add(raw)
  return raw
}

/** Nobody sees the Markdown tree again, so its positions need no copies. */
function sharePosition(from: Nodes, to: HastNodes): undefined {
  if (from.position) to.position = from.position
}

/** `structuredClone` takes longer for an element than all else that is done to it. */
function copyingCheaply(applyData: State['applyData']): State['applyData'] {
  return (from, to) => {
    const properties = from.data?.hProperties
    if (!properties) return applyData(from, to)
    const {hName, hChildren} = from.data as Data
    const result = applyData({type: from.type, data: {hName, hChildren}} as Nodes, to)
    if (result.type === 'element') {
      for (const name of Object.keys(properties)) {
        const value = properties[name]
        result.properties[name] = Array.isArray(value) ? [...value] : value
      }
    }
    return result
  }
}

/** `toHast` finds definitions with a walk that is quadratic in siblings, so it gets only those. */
function definitionsOf(tree: Root, {remarkPlugins}: Plan): Root {
  const children: Root['children'] = []
  eachUnlessPlain(tree, (node) => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') children.push(node)
    // Our own plugins put none into text.
    return remarkPlugins.length > 0 || !holdsText(node)
  })
  return {type: 'root', children}
}
