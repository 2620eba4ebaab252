import {aroundRoot} from '@pymd/util'
import type {List} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import {blockEscapes, headerWith, wrapInBlock} from '../blocks/core/to-markdown.js'
import type {ListBlock} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. It works with any handler for lists. */
export function fancylistsToMarkdown(): Options {
  const root = aroundRoot('fancylists', (state, write) => {
    state.handlers.list = withMarkers(state.handlers.list)
    return write()
  })
  const before = '[\\r\\n] *(?:\\d+|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)'
  return {
    extensions: [root, blockEscapes()],
    handlers: {listBlock},
    unsafe: ['.', ')'].map((character) => ({before, character, after: '[ \\t]'}))
  }
}

const listBlock: Handle = ({data}: ListBlock, _, state) =>
  wrapInBlock(data?.blockHeader ?? headerWith('fancylists'), '', state)

function withMarkers(list: Handle): Handle {
  return (node: List, parent, state, info) => {
    const markers = node.children.map((item) => item.data?.marker)
    const {listItemIndent} = state.options
    // Four spaces suit a marker of any width.
    if (markers.some(Boolean)) state.options.listItemIndent = 'tab'
    const numbered = list(node, parent, state, info)
    state.options.listItemIndent = listItemIndent

    let index = 0
    const text = numbered.replace(/^\d+[.)]( *)/gm, (written, spaces: string) => {
      const marker = markers[index++]
      if (!marker) return written
      const width = /^[A-Z]\.$/.test(marker) ? 2 : Math.min(spaces.length, 4 - marker.length)
      return marker + ' '.repeat(Math.max(1, width))
    })
    const header = node.data?.blockHeader
    return header ? wrapInBlock(header, text, state) : text
  }
}
