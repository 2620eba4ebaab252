import {blockPriority, type ContainerOpening, containerSyntax} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {tabNode, tabTitleNode} from '../tabs/nodes.js'

/** An extension for micromark. */
export function tabbed(): Extension {
  return containerSyntax({
    name: 'tabbed',
    priority: blockPriority.tabbed,
    marker: '=',
    read: readOpening,
    content: 'below',
    continues: (node) => node.type === 'tab'
  })
}

/** Read a line such as `===+! "Title"`. */
function readOpening(line: string): ContainerOpening | undefined {
  const [before, flags = ''] = /^===(\+?!?|!\+) +"/.exec(line) ?? []
  const end = line.trimEnd().length - 1
  if (!before || end < before.length || line[end] !== '"') return undefined

  return {
    node: tabNode(flags.includes('+'), flags.includes('!')),
    title: {node: tabTitleNode(), start: before.length, end}
  }
}
