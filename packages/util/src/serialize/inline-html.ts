import type {Parent, RootContent} from 'mdast'
import type {Handle, State} from 'mdast-util-to-markdown'

const type = 'pymdInlineHtml'
const write: Handle = Object.assign((node: {value: string}) => node.value, {peek: () => '<'})

/**
 * A copy of some phrasing whose tags are written where they stand. A tag that starts a line starts
 * a block in CommonMark, so the serializer joins that line to the last, which takes quadratic time.
 */
export function keepTagsOnTheirLines<Node extends Parent>(parent: Node, state: State): Node {
  Object.assign(state.handlers, {[type]: write})
  const children = parent.children.map((node) => {
    if (node.type === 'html') return {...node, type} as unknown as RootContent
    return 'children' in node ? keepTagsOnTheirLines(node, state) : node
  })
  return {...parent, children}
}
