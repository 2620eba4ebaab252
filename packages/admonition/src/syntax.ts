import {
  admonitionNode,
  admonitionTitleNode,
  blockPriority,
  type ContainerOpening,
  containerSyntax,
  readTitledLine
} from '@pymd/util'
import type {Extension} from 'micromark-util-types'

/** An extension for micromark. */
export function admonition(): Extension {
  return containerSyntax({
    name: 'admonition',
    priority: blockPriority.admonition,
    marker: '!',
    read: readOpening,
    content: 'below',
    continues: (node) => node.type === 'admonition'
  })
}

/** Read a line such as `!!! note wide "Title"`. */
function readOpening(line: string): ContainerOpening | undefined {
  const found = line.startsWith('!!!') && readTitledLine(line, 3)
  if (!found || found.classes.length === 0) return undefined

  const {classes, data, implicitTitle, start, end} = found
  const node = admonitionNode(classes)
  node.data = {...node.data, ...data}
  if (!implicitTitle && start === end) return {node}
  return {node, title: {node: admonitionTitleNode(implicitTitle), start, end}}
}
