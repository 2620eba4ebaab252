import type {List, Parent, Root} from 'mdast'
import {type Step, stepPriority} from '../plugin/steps.js'
import {eachParent} from './tree.js'
import {dissolveUnwrapped, isUnwrapped} from './unwrapped.js'

/** An item of a loose list whose text gets no `<p>`. Its children mix phrasing and blocks. */
export interface TightListItem extends Parent {
  type: 'tightListItem'
}

declare module 'mdast' {
  interface RootContentMap {
    tightListItem: TightListItem
  }
}

/**
 * The step that makes `remark-rehype` leave out the `<p>` of each unwrapped paragraph. It runs
 * once, however many plugins add it.
 */
export function layoutStep(): Step {
  return {name: 'layout', priority: stepPriority.layout, run: layOutUnwrapped}
}

function layOutUnwrapped(tree: Root): void {
  eachParent(tree, (node) => {
    if (node.type === 'paragraph' || node.type === 'table') return false
    if (node.type === 'list') retypeTightItems(node)
    else if (node.type !== 'listItem') dissolveUnwrapped(node)
    return true
  })
}

function retypeTightItems(list: List): void {
  if (!list.spread) return
  for (const item of list.children) {
    // Only a `listItem` gets GFM's checkbox, which matters more than the `<p>`.
    if (typeof item.checked === 'boolean' || !item.children.some(isUnwrapped)) continue
    Object.assign(item, {type: 'tightListItem', data: {...item.data, hName: 'li'}})
  }
}
