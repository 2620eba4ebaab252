import type {Nodes} from 'mdast'

/** Whether no block can be in a node. Most of a tree is below these. */
export function holdsOnlyText({type}: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || type === 'table'
}

/** Whether a node renders nothing where it stands, and so does not part its neighbours. */
export function isAside({type}: Nodes): boolean {
  return type === 'definition' || type.endsWith('Definition')
}

/** Give a node the position from one node's start to another's end, if they have positions. */
export function span<Node extends Nodes>(node: Node, first?: Nodes, last?: Nodes): Node {
  const [start, end] = [first?.position?.start, last?.position?.end]
  if (start && end) node.position = {start: {...start}, end: {...end}}
  else delete node.position
  return node
}

/** Whether a node is the text of its parent's opening line. */
export function isTitle({type}: Nodes): boolean {
  return type === 'admonitionTitle' || type === 'detailsSummary' || type === 'tabTitle'
}
