import type {Node, Parent} from 'mdast'

const blockTypes = new Set([
  'admonition',
  'blockquote',
  'code',
  'containerDirective',
  'definition',
  'descriptionList',
  'heading',
  'list',
  'paragraph',
  'table',
  'thematicBreak'
])

export function holdsBlocks(node: Parent): boolean {
  return node.children.some(({type}) => blockTypes.has(type))
}

export function startOf(node: Node): number {
  return node.position?.start.offset ?? 0
}

export function endOf(node: Node): number {
  return node.position?.end.offset ?? 0
}
