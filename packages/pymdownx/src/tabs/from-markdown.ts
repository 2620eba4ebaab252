import {eachBlockParent, nodesFromMarkdown, textHas, withTrigger} from '@pymd/util'
import type {Parent, Root, RootContent} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {isAside, span} from '../containers/nodes.js'
import type {Tab, TabSet} from './nodes.js'

/** An extension for `mdast-util-from-markdown`. It gathers tabs into sets. */
export function tabsFromMarkdown(): Extension {
  return {...nodesFromMarkdown(), transforms: [withTrigger(textHas('===', '///'), gatherSets)]}
}

function gatherSets(tree: Root): undefined {
  eachBlockParent(tree, (parent: Parent) => {
    if (parent.type !== 'tabSet' && parent.children.some((child) => child.type === 'tab')) {
      parent.children = withSets(parent.children)
    }
  })
}

function withSets(nodes: RootContent[]): RootContent[] {
  const result: RootContent[] = []
  let set: TabSet | undefined

  for (const node of nodes) {
    if (node.type !== 'tab') {
      if (!isAside(node)) set = undefined
      result.push(node)
      continue
    }
    if (!set || node.startsSet) {
      set = {type: 'tabSet', children: []}
      result.push(set)
    }
    for (const aside of result.splice(result.lastIndexOf(set) + 1)) set.children.push(aside as Tab)
    set.children.push(node)
    span(set, set.children[0], node)
    // The reference knows a set by its exact classes.
    if (node.setAttributes?.some(([name]) => name === '.')) set = undefined
  }
  return result
}
