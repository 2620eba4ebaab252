import type {NavNode} from '@pymd/site'

/** Visit each entry before those in it. `depth` is 0 at the top. */
export function eachNavNode(
  nav: readonly NavNode[],
  visit: (node: NavNode, depth: number) => void,
  depth = 0
): void {
  for (const node of nav) {
    visit(node, depth)
    if (node.type === 'section') eachNavNode(node.children, visit, depth + 1)
  }
}
