import {eachNode} from '@pymd/util'
import type {Element, Root as HastRoot, Text as HastText} from 'hast'
import type {Data, List, Nodes, Root, Table, Text} from 'mdast'
import {defaultHandlers, type Handler, type Handlers, type State, toHast} from 'mdast-util-to-hast'
import type {VFile} from 'vfile'
import {needsSanitizer, type Plan} from '../options/plan.js'
import {isHtmlBlock} from '../pipeline/raw-html.js'
import {commentWriter} from './comments.js'
import {isBlockElement, layOut} from './layout.js'
import {writePhrasingEarly} from './phrasing.js'
import {serializeNode} from './serialize.js'

/** What `remark-rehype` does, in linear time and with the reference's line breaks and URLs. */
export function toHtmlTree(tree: Root, file: VFile, plan: Plan): HastRoot {
  const {dialect} = plan
  const source = String(file)
  const rawBlocks = new Set<unknown>()
  const definitions = definitionsOf(tree)
  const writeComment = commentWriter(file, plan.isXhtml)
  const handlers: Handlers = {
    ...linearHandlers(),
    ...(dialect && dialect.links !== false && urlHandlers),
    ...(dialect && {text: untrimmedText}),
    root(state, node) {
      // Nobody sees the Markdown tree again, so its positions need no copies.
      state.patch = (from, to) => {
        if (from.position) to.position = from.position
      }
      if (node === definitions) {
        copyPropertiesCheaply(state)
        if (!readsHtmlTree(plan)) writeEarly(state, rawBlocks, source, plan)
      }
      return defaultHandlers.root(state, node === definitions ? tree : node) as Element
    },
    html(state, node, parent) {
      const raw = defaultHandlers.html(state, writeComment(state, node))
      if (isHtmlBlock(node, parent)) rawBlocks.add(raw)
      return raw
    }
  }
  const result = toHast(definitions, {allowDangerousHtml: true, file, handlers}) as HastRoot
  layOut(result, rawBlocks, source)
  return result
}

function readsHtmlTree(plan: Plan): boolean {
  return needsSanitizer(plan) || plan.rehypePlugins.length > 0 || plan.remarkPlugins.length > 0
}

/** `structuredClone` takes longer for an element than all else that is done to it. */
function copyPropertiesCheaply(state: State): void {
  const {applyData} = state
  state.applyData = (from, to) => {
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

const holdsManyBlocks = new Set(['root', 'table', 'footnoteList'])

/** Turn each block, row and note into its HTML at once, so that its tree does not pile up. */
function writeEarly(
  state: State,
  rawBlocks: Set<unknown>,
  source: string,
  {dialect, isXhtml}: Plan
): void {
  if (dialect && dialect.links !== false) writePhrasingEarly(state)
  const {one} = state
  state.one = (node, parent) => {
    const result = one(node, parent)
    if (!parent || !holdsManyBlocks.has(parent.type) || !isBlockElement(result)) return result

    const tree: HastRoot = {type: 'root', children: [result]}
    layOut(tree, rawBlocks, source)
    const raw = {type: 'raw', value: serializeNode(result, isXhtml)} as const
    rawBlocks.add(raw)
    return raw
  }
}

/** `toHast` finds definitions with a walk that is quadratic in siblings, so it gets only those. */
function definitionsOf(tree: Root): Root {
  const children: Root['children'] = []
  eachNode(tree, (node) => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') children.push(node)
  })
  return {type: 'root', children}
}

/** The default handlers search all siblings for each node, so these show them none. */
function linearHandlers(): Handlers {
  const emptyLists = new Map<List, List>()

  return {
    listItem(state, node, parent) {
      if (parent?.type !== 'list') return defaultHandlers.listItem(state, node, parent)
      let list = emptyLists.get(parent)
      if (!list) {
        const spread =
          parent.spread || parent.children.some((item) => item.spread ?? item.children.length > 1)
        list = {type: 'list', spread, children: []}
        emptyLists.set(parent, list)
      }
      return defaultHandlers.listItem(state, node, list)
    },
    tableRow(state, node, parent) {
      const headOnly = parent && ({...parent, children: parent.children.slice(0, 1)} as Table)
      return defaultHandlers.tableRow(state, node, headOnly)
    },
    footnoteReference(state, node) {
      if (!node.data?.hChildren) return defaultHandlers.footnoteReference(state, node)
      const sup: Element = {type: 'element', tagName: 'sup', properties: {}, children: []}
      state.patch(node, sup)
      return state.applyData(node, sup)
    }
  }
}

/** The default handler takes the spaces off the ends of lines. */
const untrimmedText: Handler = (state, node: Text) => {
  const result: HastText = {type: 'text', value: node.value}
  state.patch(node, result)
  return state.applyData(node, result)
}

/** The default handlers percent-encode URLs, which breaks `{static}/a.png` and `{{ url }}`. */
const urlHandlers: Handlers = {
  link: (state, node) => withUrl(defaultHandlers.link(state, node), node, node.url),
  image: (state, node) => withUrl(defaultHandlers.image(state, node), node, node.url),
  linkReference(state, node) {
    const url = state.definitionById.get(node.identifier.toUpperCase())?.url
    return withUrl(defaultHandlers.linkReference(state, node), node, url)
  },
  imageReference(state, node) {
    const url = state.definitionById.get(node.identifier.toUpperCase())?.url
    return withUrl(defaultHandlers.imageReference(state, node), node, url)
  }
}

function withUrl<Result>(result: Result, node: Nodes, url: string | undefined): Result {
  const name = node.type.startsWith('image') ? 'src' : 'href'
  if (url !== undefined && !(name in (node.data?.hProperties ?? {}))) {
    ;(result as Element).properties[name] = url
  }
  return result
}
