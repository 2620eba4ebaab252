import type {List, Parent, Root, RootContent} from 'mdast'
import {stepPriority} from '../plugin/priorities.js'
import type {Step} from '../plugin/steps.js'
import {eachBlockParent} from './tree.js'
import {dissolveUnwrapped, isUnwrapped, type LooseParagraph} from './unwrapped.js'

/** @deprecated No longer made: a `list` holds only `listItem` nodes. See `LooseParagraph`. */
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
  eachBlockParent(tree, (node) => {
    if (node.type === 'list') tightenMixedList(node)
    else if (node.type !== 'listItem') dissolveUnwrapped(node)
  })
}

/** A list with both kinds of text becomes tight, and shields the paragraphs that are to stay. */
function tightenMixedList(list: List): void {
  const items = list.children
  if (!list.spread || !items.some((item) => item.children.some(isUnwrapped))) return
  // GFM's checkbox would land before a shielded paragraph, on a line of its own.
  if (items.some((item) => typeof item.checked === 'boolean' && keepsTag(item.children[0]))) return

  list.spread = false
  for (const item of items) {
    item.spread = false
    item.children = item.children.map((child) => (keepsTag(child) ? shield(child) : child))
  }
}

function keepsTag(node: RootContent | undefined): boolean {
  return node?.type === 'paragraph' ? !isUnwrapped(node) : node?.data?.hName === 'p'
}

function shield(child: LooseParagraph['children'][0]): LooseParagraph {
  const node: LooseParagraph = {type: 'looseParagraph', children: [child], data: {hName: 'p'}}
  if (child.position) node.position = {...child.position}
  return node
}
