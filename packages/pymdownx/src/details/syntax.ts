import {blockPriority, type ContainerOpening, containerSyntax, readTitledLine} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {detailsNode, summaryNode} from './nodes.js'

/** An extension for micromark. */
export function details(): Extension {
  return containerSyntax({
    name: 'details',
    priority: blockPriority.details,
    marker: '?',
    read: readOpening,
    content: 'below',
    // As in the reference, also a `<details markdown>`.
    continues: (node) => node.type !== 'blockquote' && node.data?.hName === 'details'
  })
}

/** Read a line such as `???+ note wide "Summary"`. */
function readOpening(line: string): ContainerOpening | undefined {
  const isOpen = line[3] === '+'
  const found = line.startsWith('???') && readTitledLine(line, isOpen ? 4 : 3)
  if (!found) return undefined

  const {classes, data, implicitTitle, start, end} = found
  const node = detailsNode(classes, isOpen)
  node.data = {...node.data, ...data}
  return {node, title: {node: summaryNode(implicitTitle), start, end}}
}
