// Standard nodes that render as other elements, so that any host and any plugin can read them.
import type {SiteConfig} from '@pymd/site'
import type {Properties} from 'hast'
import type {Blockquote, Emphasis, Link, PhrasingContent, RootContent, Text} from 'mdast'

export function text(value: string): Text {
  return {type: 'text', value}
}

export function link(url: string, label: string, hProperties?: Properties): Link {
  return {type: 'link', url, children: [text(label)], ...(hProperties && {data: {hProperties}})}
}

export function block(hName: string, hProperties: Properties, children: RootContent[]): Blockquote {
  return {type: 'blockquote', children, data: {hName, hProperties}} as Blockquote
}

export function inline(
  hName: string,
  hProperties: Properties,
  children: PhrasingContent[]
): Emphasis {
  return {type: 'emphasis', children, data: {hName, hProperties}}
}

/** A sanitizer would show the tags of those elements as text, so with one only their content stays. */
export function fitted(nodes: RootContent[], config: SiteConfig): RootContent[] {
  if (!config.isSanitized) return nodes
  return nodes.flatMap((node) => {
    if (!('children' in node)) return node
    const children = fitted(node.children, config)
    if (!node.data?.hName) return {...node, children} as RootContent
    if (node.type === 'blockquote' || node.type === 'emphasis') return children
    return {...node, children, ...(node.type === 'paragraph' && {data: {}})} as RootContent
  })
}

export function headingDepth(depth: number): 1 | 2 | 3 | 4 | 5 | 6 {
  return Math.min(depth, 6) as 6
}
