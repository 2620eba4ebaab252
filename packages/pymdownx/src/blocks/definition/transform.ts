import {eachBlockParent} from '@pymd/util'
import type {ListItem, Root, RootContent} from 'mdast'
import {isAside, span} from '../../containers/nodes.js'
import type {DefineDetails, DefineTerm} from './nodes.js'

/** In each `/// define`, make details of the items of lists, and a term of each other block. */
export function sortOutDefinitions(tree: Root): void {
  eachBlockParent(tree, (node) => {
    if (node.type === 'defineBlock') node.children = node.children.flatMap(sortOut)
  })
}

function sortOut(node: RootContent): RootContent[] {
  if (node.type === 'list') {
    const spread = Boolean(node.spread || node.children.some((item) => item.spread))
    return node.children.map((item) => toDetails(item, Boolean(node.ordered), spread))
  }
  if (isAside(node) || node.data?.hName === 'dt' || node.data?.hName === 'dd') return [node]

  const children = node.type === 'paragraph' ? node.children : [node]
  const holdsText = node.type === 'paragraph'
  return [
    span<DefineTerm>({type: 'defineTerm', holdsText, children, data: {hName: 'dt'}}, node, node)
  ]
}

function toDetails(item: ListItem, ordered: boolean, spread: boolean): DefineDetails {
  const {children} = item
  // The dialect has marked its paragraphs. CommonMark says it for the whole list.
  for (const child of spread ? [] : children) {
    if (child.type === 'paragraph') child.data = {...child.data, unwrapped: true}
  }
  const fields = {ordered, spread, children, data: {hName: 'dd'}}
  return span(
    {type: 'defineDetails', ...fields, ...(item.data && {itemData: item.data})},
    item,
    item
  )
}
