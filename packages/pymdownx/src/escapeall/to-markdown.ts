import {aroundRoot, literalsToMarkdown} from '@pymd/util'
import type {Break} from 'mdast'
import type {Options as Extension} from 'mdast-util-to-markdown'
import {type Options, resolveOptions} from './options.js'

/** An extension for `mdast-util-to-markdown`. */
export function escapeallToMarkdown(options?: Options | null): Extension {
  const {hardbreak} = resolveOptions(options)
  const breaks = aroundRoot('escapeall', (state, write) => {
    const writeBreak = state.handlers.break
    state.handlers.break = (node: Break, parent, _, info) => {
      // A break that `nl2br` made is written as the line ending that it was.
      if (node.data && 'soft' in node.data) return '\n'
      const written = writeBreak(node, parent, state, info)
      // In a heading or a cell, a break is written as a space.
      if (!written.endsWith('\n')) return written
      if (!hardbreak) return '  \n'
      return node.data?.escaped ? '\\\n' : written
    }
    return write()
  })

  return {
    extensions: [literalsToMarkdown(), breaks],
    unsafe: [{character: '\\', inConstruct: 'phrasing', notInConstruct: 'reference'}]
  }
}
