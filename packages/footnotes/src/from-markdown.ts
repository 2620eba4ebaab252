import {nodesFromMarkdown} from '@pymd/util'
import type {Extension, Handle, Handles} from 'mdast-util-from-markdown'

/** An extension for `mdast-util-from-markdown`. */
export function footnotesFromMarkdown(): Extension {
  const {enter, exit} = nodesFromMarkdown()
  return {enter: forAllTokens(enter), exit: forAllTokens(exit)}
}

/** Our tokens bring their nodes along, as the dialect's do. */
function forAllTokens(handles: Handles | null | undefined): Handles {
  const handle = handles?.pymdNode as Handle
  return {pymdNode: handle, pymdFootnoteDefinition: handle, pymdFootnoteReference: handle}
}
