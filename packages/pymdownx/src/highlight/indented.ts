import {eachNode} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {renderAs} from '../code/element.js'
import {leaveToHost} from '../code/host.js'
import {mayContain} from '../code/marker.js'
import {CodeRenderer} from '../code/renderer.js'
import type {HighlightSettings} from '../code/settings.js'

/** Highlight indented code. It has no header, so the settings say all there is. */
export function highlightIndented(tree: Root, file: VFile, settings: HighlightSettings): void {
  if (!mayContain(tree, file, '  ', '\t')) return
  const renderer = new CodeRenderer(settings, file, 'remark-highlight')

  eachNode(tree, (node) => {
    if (node.type !== 'code' || node.data?.fenced !== false) return node.type !== 'paragraph'
    const block = {language: node.lang ?? ''}
    if (settings.useHost) leaveToHost(node, block, settings)
    else renderAs(node, renderer.block(node, block))
    return false
  })
}
