import {Block, blockPriority, countSpaces, dedent} from '@pymd/util'
import type {CoreRule} from './contract.js'

/**
 * Takes the place of indented code where that is off, as in MDX. People indent the content of JSX
 * there, so the blocks that are indented as far as this one lose that indentation.
 */
export const outdent: CoreRule = {
  name: 'outdent',
  priority: blockPriority.indentedCode,
  markers: ' ',
  run(block, _, __, queue) {
    const size = countSpaces(block.first.text)
    if (size === 0) return false

    const blocks = [block]
    while (countSpaces(queue.peek()?.first.text ?? '', 0, size) === size) {
      blocks.push(queue.take() as Block)
    }
    for (const next of blocks.reverse())
      queue.putBack(new Block(dedent(next.lines(), size), next.gap))
    return true
  }
}
