import {eachNode} from '@pymd/util'
import type {Root} from 'mdast'
import {report, type SiteMessage} from '../messages.js'
import type {Page} from '../types.js'

const opening = /^\/{3,} *([a-z][\w-]*) *(?:$|\|)/im

/** Report the `/// name` blocks that no extension has read, which are therefore in paragraphs. */
export function findUnknownBlocks(page: Page, tree: Root, messages: SiteMessage[]): void {
  if (!page.text.includes('///')) return
  eachNode(tree, (node) => {
    const [first] = node.type === 'paragraph' ? node.children : []
    const name = first?.type === 'text' && opening.exec(first.value)?.[1]
    if (!name) return
    const reason = `The block \`/// ${name}\` stays text`
    const place = {file: page.sourcePath, at: node.position?.start}
    report(messages, {level: 'warn', ruleId: 'unknown-block', reason}, place)
  })
}
