import {blockLevelTags, matchAt} from '@pymd/util'
import type {Element, ElementContent, Parents, RootContent} from 'hast'
import type {Raw} from 'mdast-util-to-hast'

const blockTags = new Set(blockLevelTags)
const keepsWhitespace = new Set(['p', 'pre', 'script', 'style', 'textarea'])
const blankLine = /[ \t]*(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/y

/** A block that is HTML already. */
interface WrittenBlock extends Raw {
  isWritten?: true
}

export function writtenBlock(value: string): WrittenBlock {
  return {type: 'raw', value, isWritten: true}
}

/** Make one block of neighbours that are HTML already, with the line ending that they would get. */
export function joinWritten(nodes: ElementContent[]): ElementContent[] {
  const result: ElementContent[] = []
  let open: WrittenBlock | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as WrittenBlock
    if (open && node.isWritten) {
      open.value += `\n${node.value}`
    } else {
      open = node.isWritten && node
      result.push(node)
    }
  }
  return result
}

/** Puts line endings where the reference has them: after each block, and before a first one. */
export class Layout {
  /** The author's raw HTML that stands between blocks. */
  readonly rawBlocks = new Set<unknown>()

  constructor(private readonly source: string) {}

  layOut(parent: Parents): void {
    if (parent.type === 'element' && keepsWhitespace.has(parent.tagName)) return
    const result: RootContent[] = []
    // A line ending of `remark-rehype` stays only between two pieces of a line.
    let pending: RootContent | undefined
    let isInLine = false

    for (const node of parent.children) {
      if (node.type === 'text' && !node.value) continue
      if (isSeparator(node) && !isBreak(result.at(-1))) {
        if (isInLine) pending = node
      } else if (this.isBlock(node)) {
        if (node.type === 'element') this.layOut(node)
        if (result.length === 0 && parent.type !== 'root') result.push({type: 'text', value: '\n'})
        result.push(node, {type: 'text', value: this.hasBlankLineAfter(node) ? '\n\n' : '\n'})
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

  private isBlock(node: RootContent): boolean {
    if (node.type !== 'raw') return isBlockElement(node)
    return (node as WrittenBlock).isWritten ?? this.rawBlocks.has(node)
  }

  private hasBlankLineAfter(node: RootContent): boolean {
    const end = node.type === 'raw' ? node.position?.end.offset : undefined
    return end !== undefined && matchAt(blankLine, this.source, end) !== null
  }
}

export function isBlockTag(name: string): boolean {
  return blockTags.has(name)
}

export function isBlockElement(node: RootContent | RootContent[] | undefined): node is Element {
  return !Array.isArray(node) && node?.type === 'element' && isBlockTag(node.tagName)
}

function isSeparator(node: RootContent): boolean {
  return node.type === 'text' && node.value === '\n' && !node.position
}

function isBreak(node: RootContent | undefined): boolean {
  return node?.type === 'element' && node.tagName === 'br'
}
