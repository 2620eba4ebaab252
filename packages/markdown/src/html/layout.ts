import {blockLevelTags, matchAt} from '@pymd/util'
import type {Element, Parents, Root, RootContent} from 'hast'

const blockTags = new Set(blockLevelTags)
const keepsWhitespace = /^(?:p|pre|script|style|textarea)$/
const blankLine = /[ \t]*(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/y

/** Put line endings where the reference has them: after each block, and before a first one. */
export function layOut(tree: Root, rawBlocks: ReadonlySet<unknown>, source: string): void {
  visit(tree)

  function visit(parent: Parents): void {
    const nodes = parent.children.filter((node) => node.type !== 'text' || node.value)
    const result: RootContent[] = []
    // A line ending of `remark-rehype` stays only between two pieces of a line.
    let pending: RootContent | undefined
    let isInLine = false

    for (const node of nodes) {
      if (isSeparator(node) && !isBreak(result.at(-1))) {
        if (isInLine) pending = node
      } else if (isBlock(node)) {
        if (node.type === 'element' && !keepsWhitespace.test(node.tagName)) visit(node)
        if (result.length === 0 && parent.type !== 'root') result.push({type: 'text', value: '\n'})
        result.push(node, {type: 'text', value: hasBlankLineAfter(node) ? '\n\n' : '\n'})
        pending = undefined
        isInLine = false
      } else {
        if (pending) result.push(pending)
        result.push(node)
        pending = undefined
        isInLine = true
      }
    }
    // A copy has no spare room, which would be much of a large tree's memory.
    parent.children = result.slice()
  }

  function isBlock(node: RootContent): boolean {
    return node.type === 'raw' ? rawBlocks.has(node) : isBlockElement(node)
  }

  function hasBlankLineAfter(node: RootContent): boolean {
    const end = node.type === 'raw' ? node.position?.end.offset : undefined
    return end !== undefined && matchAt(blankLine, source, end) !== null
  }
}

export function isBlockElement(node: RootContent | RootContent[] | undefined): node is Element {
  return !Array.isArray(node) && node?.type === 'element' && blockTags.has(node.tagName)
}

function isSeparator(node: RootContent): boolean {
  return node.type === 'text' && node.value === '\n' && !node.position
}

function isBreak(node: RootContent | undefined): boolean {
  return node?.type === 'element' && node.tagName === 'br'
}
