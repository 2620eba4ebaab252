import {eachBlockParent, nodesFromMarkdown} from '@pymd/util'
import type {List, ListItem, Nodes, Parent, RootContent} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {span} from '../containers/nodes.js'
import type {ListBlock} from './nodes.js'
import {type Options, resolveOptions} from './options.js'
import {FancyStyle} from './style.js'

/** An extension for `mdast-util-from-markdown`. It puts items into lists, and lists out of blocks. */
export function fancylistsFromMarkdown(options?: Readonly<Options> | null): Extension {
  const style = new FancyStyle(resolveOptions(options))
  const settle = (parent: Parent): void => {
    if (parent.type !== 'list' && parent.children.some(isUnsettled)) {
      parent.children = settledChildren(parent, style)
    }
  }
  return {...nodesFromMarkdown(), transforms: [(tree) => eachBlockParent(tree, settle)]}
}

/** The dialect has settled its lists already. */
function isUnsettled(node: RootContent): boolean {
  if (node.type === 'list') return Boolean(node.ordered) && !node.data?.kind
  return node.type === 'listItem' || node.type === 'listBlock'
}

function settledChildren(parent: Parent, style: FancyStyle): RootContent[] {
  const result: RootContent[] = []
  for (const node of parent.children) {
    if (node.type === 'listItem') {
      addItem(node)
    } else if (node.type === 'listBlock' && node.children) {
      for (const child of unwrap(node, settledChildren(node, style))) result.push(child)
    } else {
      if (node.type === 'list' && isUnsettled(node)) {
        const {start, data} = style.open(`${node.start ?? 1}.`, undefined, scope()) as List
        Object.assign(node, {start, data})
      }
      result.push(node)
    }
  }
  return result

  /** A block only speaks for its first list. */
  function scope(): Parent {
    return result.length === 0 ? parent : {type: 'root', children: []}
  }

  function addItem(item: ListItem): void {
    const marker = item.data?.marker ?? '1.'
    // The item's token also covers the blank lines after it.
    if (item.children.length > 0) span(item, item, item.children.at(-1))
    item.spread = item.children.some((child, index) => hasGap(item.children[index - 1], child))

    const previous = result.at(-1)
    const isAfterGap = hasGap(previous, item)
    const continues = previous?.type === 'list' && !isAfterGap && style.continues(marker, previous)
    const opened = continues ? undefined : style.open(marker, previous, parent)
    if (opened) result.push(opened)
    const list = result.at(-1) as List
    list.children.push(item)
    list.spread = Boolean(list.spread) || (!opened && isAfterGap)
    span(list, list.children[0], item)
  }
}

function hasGap(before: Nodes | undefined, after: Nodes): boolean {
  return Number(after.position?.start.line) > Number(before?.position?.end.line) + 1
}

function unwrap(block: ListBlock, content: RootContent[]): RootContent[] {
  const [first] = content
  if (first?.type === 'list' && first.ordered) {
    first.data = {...first.data, blockHeader: block.data?.blockHeader}
    return content
  }
  const {children: _, ...empty} = block
  return [(first ? span(empty as ListBlock) : empty) as ListBlock, ...content]
}
