import {checkLimit, describeValue, type Limits} from '@pymd/util'
import type {Parents, Root} from 'hast'
import type {VFile} from 'vfile'
import {contentOf} from './elements.js'

/** Throw unless `html` is a string within the limits. */
export function checkHtml(owner: string, html: unknown, limits: Limits): void {
  if (typeof html !== 'string') {
    throw new TypeError(`${owner}: the input must be a string, not ${describeValue(html)}`)
  }
  checkLimit('maxLength', html.length, limits)
}

/** Throw unless a tree is within the limits. Its length is that of its file, or else of its text. */
export function checkTree(owner: string, tree: Root, limits: Limits, file?: VFile): void {
  if (tree?.type !== 'root') {
    throw new TypeError(`${owner}: the input must be a hast root, not ${describeValue(tree)}`)
  }
  const length = measure(tree, 0)
  checkLimit('maxLength', file?.value ? String(file).length : length, limits)

  function measure(parent: Parents, depth: number): number {
    checkLimit('maxDepth', depth, limits)
    let length = 0
    for (const node of contentOf(parent).children) {
      if ('children' in node) length += measure(node, depth + 1)
      else if ('value' in node) length += node.value.length
    }
    return length
  }
}
