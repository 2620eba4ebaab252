import {aroundRoot, eachBlockParent, indentedToMarkdown} from '@pymd/util'
import type {FootnoteDefinition, FootnoteReference, Root} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {FootnoteMarker, FootnoteSection} from './nodes.js'
import {definitionsOf, restoreDefinitions} from './restore.js'

/** An extension for `mdast-util-to-markdown`. */
export function footnotesToMarkdown(): Options {
  return {
    extensions: [aroundRoot('footnotes', (_, write, tree) => writeInPlace(tree, write))],
    handlers: {
      footnoteBacklink: () => '',
      footnoteDefinition: definition,
      footnoteMarker: (node: FootnoteMarker) => node.source,
      footnoteReference: (node: FootnoteReference) => `[^${node.label ?? node.identifier}]`,
      footnoteSection: section
    }
  }
}

function writeInPlace(tree: Root, write: () => string): string {
  let found: FootnoteSection | undefined
  eachBlockParent(tree, (node) => {
    if (node.type === 'footnoteSection') found ??= node
    return !found
  })
  if (!found) return write()

  const {children} = tree
  tree.children = restoreDefinitions(tree, found)
  try {
    return write()
  } finally {
    tree.children = children
  }
}

const definition: Handle = (node: FootnoteDefinition, _, state, info) =>
  indentedToMarkdown(`[^${node.label ?? node.identifier}]: `, node, state, info, 4).trimEnd()

/** A section still has its notes if it is written without the root around it. */
const section: Handle = (node: FootnoteSection, parent, state, info) => {
  const notes = node.children.length > 0 ? definitionsOf(node) : []
  const blocks = notes.map((note) => definition(note, parent, state, info))
  return (node.marker ? [...blocks, node.marker] : blocks).join('\n\n')
}
