import type {Element, Text as HastText} from 'hast'
import type {List, Nodes, Table, Text} from 'mdast'
import {defaultHandlers, type Handler, type Handlers} from 'mdast-util-to-hast'
import type {Plan} from '../options/plan.js'

/** The handlers that take the place of those of `remark-rehype`. */
export function handlersFor({dialect}: Plan): Handlers {
  return {
    ...linearHandlers,
    ...(dialect && dialect.links !== false && urlHandlers),
    ...(dialect && {text: untrimmedText})
  }
}

/** The default handlers search all siblings for each node, so these show them none. */
const linearHandlers: Handlers = {
  list(state, node: List) {
    const spread =
      node.spread || node.children.some((item) => item.spread ?? item.children.length > 1)
    const {type, ordered, start, children, data, position} = node
    return defaultHandlers.list(state, {type, ordered, start, children, data, position, spread})
  },
  listItem(state, node, parent) {
    const list = parent?.type === 'list' ? (parent.spread ? looseList : tightList) : parent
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

const looseList: List = {type: 'list', spread: true, children: []}
const tightList: List = {type: 'list', spread: false, children: []}

/** The default handler takes the spaces off the ends of lines. */
const untrimmedText: Handler = (state, node: Text) => {
  const result: HastText = {type: 'text', value: node.value}
  state.patch(node, result)
  return state.applyData(node, result)
}

/** The default handlers percent-encode URLs, which breaks `{static}/a.png` and `{{ url }}`. */
const urlHandlers: Handlers = {
  link: (state, node) => withUrl(defaultHandlers.link(state, {...node, url: ''}), node, node.url),
  image: (state, node) => withUrl(defaultHandlers.image(state, {...node, url: ''}), node, node.url),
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
