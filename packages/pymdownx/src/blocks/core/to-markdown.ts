import {aroundRoot, restoreUnwrapped, titleToMarkdown} from '@pymd/util'
import type {Nodes, Root, RootContent} from 'mdast'
import type {Handle, Info, Options, State} from 'mdast-util-to-markdown'
import {isTitle} from '../../containers/nodes.js'
import type {BlockHeader, BlockNode} from './kind.js'
import {isRawNode} from './raw.js'

/**
 * An extension for `mdast-util-to-markdown` that writes the nodes of a type as blocks. Those that
 * were not written so go to the handler of another plugin, or get the header of `fallback`.
 */
export function blockToMarkdown(
  type: Nodes['type'],
  fallback: (node: BlockNode) => BlockHeader
): Options {
  const root = aroundRoot(`block:${type}`, (state, write) => {
    const other: Handle | undefined = state.handlers[type]
    state.handlers[type] = (node: BlockNode, parent, _, info) => {
      if (other && !node.data?.blockHeader) return other(node, parent, state, info)
      const header = node.data?.blockHeader ?? fallback(node)
      return writeBlock(header, restoreUnwrapped(node).children, state, info)
    }
    return write()
  })
  return {extensions: [root, blockEscapes()]}
}

/** Keeps text from opening or closing a block. */
export function blockEscapes(): Options {
  return {
    unsafe: [{atBreak: true, character: '/', after: '//+ *(?:[\\w-]+ *(?:\\||[\\r\\n])|[\\r\\n])'}]
  }
}

export function writeBlock(
  header: BlockHeader,
  children: RootContent[],
  state: State,
  info: Info
): string {
  const [first] = children
  const title = first && isTitle(first) ? (first as BlockNode & {implicit?: boolean}) : undefined
  const argument =
    title && !title.implicit ? titleToMarkdown(title, ' ', state, info) : header.argument
  const content = writeContent(header, children.slice(title ? 1 : 0), state, info)
  return wrapInBlock({...header, argument}, content, state)
}

export function wrapInBlock(
  {size, name, argument, options}: BlockHeader,
  content: string,
  state: State
): string {
  const slashes = '/'.repeat(size)
  const opening = `${slashes} ${name}${argument === undefined ? '' : ` | ${argument}`.trimEnd()}`
  // In the dialect, the lines right under an item's first one keep their indentation.
  if (state.stack.at(-1) === 'listItem' && state.indexStack.at(-1) === 0) {
    return [options ? `${opening}\n${options}` : opening, content, slashes]
      .filter(Boolean)
      .join('\n\n')
  }
  // Indented content would be read as options.
  const gap = content && (options || content.startsWith(' ')) ? '\n' : ''
  return [opening, options, content && gap + content, slashes].filter(Boolean).join('\n')
}

function writeContent(header: BlockHeader, children: RootContent[], state: State, info: Info) {
  const indent = ' '.repeat(header.indent ?? 0)
  const blocks = children.map((child): RootContent => {
    if (!isRawNode(child)) return child
    const value = state.indentLines(child.value, (line, _, blank) => (blank ? line : indent + line))
    return {type: 'html', value}
  })
  return state.containerFlow({type: 'root', children: blocks} satisfies Root, info)
}

/** A header for a node that another plugin has made. Options that are off are left out. */
export function headerWith(
  name: string,
  options: Record<string, string | boolean | undefined> = {}
): BlockHeader {
  const lines = Object.entries(options)
    .filter(([, value]) => value)
    .map(([option, value]) => `    ${option}: ${JSON.stringify(value)}`)
  return {size: 3, name, options: lines.join('\n')}
}
