import type {Element, Root as HastRoot, Text as HastText} from 'hast'
import type {List, Nodes, Root, Table, Text} from 'mdast'
import {defaultHandlers, type Handler, type Handlers, toHast} from 'mdast-util-to-hast'
import type {VFile} from 'vfile'
import type {Plan} from '../plan.js'
import {isHtmlBlock} from '../raw-html.js'
import {layOut} from './layout.js'

/** What `remark-rehype` does, in linear time and with the reference's line breaks and URLs. */
export function toHtmlTree(tree: Root, file: VFile, {dialect}: Plan): HastRoot {
  const rawBlocks = new Set<unknown>()
  const handlers: Handlers = {
    ...linearHandlers(),
    ...(dialect && dialect.links !== false && urlHandlers),
    ...(dialect && {text: untrimmedText}),
    html(state, node, parent) {
      const raw = defaultHandlers.html(state, node)
      if (isHtmlBlock(node, parent)) rawBlocks.add(raw)
      return raw
    }
  }
  const result = toHast(tree, {allowDangerousHtml: true, file, handlers}) as HastRoot
  layOut(result, rawBlocks, String(file))
  return result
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
