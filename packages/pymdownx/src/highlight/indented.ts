import {eachNode} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {renderAs} from '../code/element.js'
import {leaveToHost} from '../code/host.js'
import {CodeRenderer} from '../code/renderer.js'
import type {HighlightSettings} from '../code/settings.js'

/** Highlight indented code. It has no header, so the settings say all there is. */
export function highlightIndented(tree: Root, file: VFile, settings: HighlightSettings): void {
  let renderer: CodeRenderer | undefined

  eachNode(tree, (node) => {
    const {type} = node
    if (type !== 'code' || node.data?.fenced !== false)
      return type !== 'paragraph' && type !== 'heading'
    const block = {language: node.lang ?? ''}
    if (settings.useHost) {
      leaveToHost(node, block, settings)
    } else {
      renderer ??= new CodeRenderer(settings, file, 'remark-highlight')
      renderAs(node, renderer.block(node, block))
    }
    return false
  })
}
