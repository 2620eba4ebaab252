import {indentedToMarkdown} from '@pymd/util'
import type {FootnoteDefinition, FootnoteReference, Node} from 'mdast'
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
  return indentedToMarkdown(`[^${label}]: `, node, state, info, 4).trimEnd()
}

const section: Handle = ({marker, children}: FootnoteSection, _, state, info) => {
  const {children: items} = children.at(-1) as FootnoteList
  const offset = (note: Node): number => note.position?.start.offset ?? 0
  // The order of the definitions decides that of the notes without a reference.
  const notes = items
    .flatMap((item) => [...item.superseded, item])
    .sort((a, b) => offset(a) - offset(b))
  const blocks = notes.map((note) => definition(note, state, info))
  return (marker ? [...blocks, marker] : blocks).join('\n\n')
}
