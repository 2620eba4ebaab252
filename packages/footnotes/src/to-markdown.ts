import {indentedToMarkdown} from '@pymd/util'
import type {FootnoteDefinition, FootnoteReference} from 'mdast'
import type {Handle, Info, Options, State} from 'mdast-util-to-markdown'
import type {FootnoteItem, FootnoteList, FootnoteSection} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function footnotesToMarkdown(): Options {
  return {
    handlers: {
      footnoteBacklink: () => '',
      footnoteDefinition: (node, _, state, info) => definition(node, state, info),
      footnoteReference: (node: FootnoteReference) => `[^${node.label ?? node.identifier}]`,
      footnoteSection: section
    }
  }
}

function definition(node: FootnoteDefinition | FootnoteItem, state: State, info: Info): string {
  const label = node.type === 'footnoteItem' ? node.label : (node.label ?? node.identifier)
  // On the label's line, code would lose its indentation.
  const opening = node.children[0]?.type === 'code' ? `[^${label}]:\n    ` : `[^${label}]: `
  return indentedToMarkdown(opening, node, state, info, 4).trimEnd()
}

const section: Handle = ({marker, children}: FootnoteSection, _, state, info) => {
  const {children: items} = children.at(-1) as FootnoteList
  const notes = items.flatMap((item) => [...item.superseded, item])
  const blocks = notes.map((note) => definition(note, state, info))
  return (marker ? [...blocks, marker] : blocks).join('\n\n')
}
