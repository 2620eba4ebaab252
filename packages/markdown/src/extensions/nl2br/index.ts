import {
  addExtensions,
  addSteps,
  definePlugin,
  eachParent,
  literalsFromMarkdown,
  literalsToMarkdown,
  maskLiterals,
  splitText
} from '@pymd/util'
import type {Root, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'

/** Turn each line ending in text into a break. */
export const remarkNl2br = definePlugin<Record<string, never>>('nl2br', {}, (processor) => {
  addExtensions(processor, {fromMarkdown: literalsFromMarkdown(), toMarkdown: literalsToMarkdown()})
  return addSteps(processor, {name: 'nl2br', priority: 5.5, run: addBreaks})
})

function addBreaks(tree: Root, file: VFile): void {
  const source = String(file)
  eachParent(tree, (parent) => {
    const children: RootContent[] = parent.children
    // The reference breaks the line before an attribute list too, and then takes the list away.
    const last = children.at(-1)
    if (last?.type === 'attributeList' && /^[\r\n]/.test(last.source)) {
      last.data = {...last.data, hName: 'br', hChildren: []}
    }
    if (!children.some(hasLineEnding)) return
    Object.assign(parent, {
      children: children.flatMap((node) => (hasLineEnding(node) ? breakLines(node, source) : node))
    })
  })
}

function hasLineEnding(node: RootContent): node is Text {
  return node.type === 'text' && /[\r\n]/.test(node.value)
}

/** Unlike `mdast-util-newline-to-break`, this keeps positions, escapes and `&#10;`. */
function breakLines(node: Text, source: string): RootContent[] {
  const endings = [...maskLiterals(node).matchAll(/\r\n?|\n/g)]
  const cuts = endings.flatMap(({0: ending, index}) => [index, index + ending.length])
  return splitText(node, cuts, source).flatMap((piece, index): RootContent[] => {
    if (index % 2 === 1) return [{type: 'break', position: piece.position}]
    return piece.value ? [piece] : []
  })
}

export const schema = {}

export default remarkNl2br
