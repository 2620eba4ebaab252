import {
  addExtensions,
  addSteps,
  aroundRoot,
  definePlugin,
  eachParent,
  literalsFromMarkdown,
  literalsToMarkdown,
  maskLiterals,
  splitText,
  stepPriority
} from '@pymd/util'
import type {Break, Root, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'

declare module 'mdast' {
  interface BreakData {
    /** Whether the break was typed as a plain line ending. */
    soft?: boolean
  }
}

const lineEndings = aroundRoot('nl2br', ({handlers}, write) => {
  const hardBreak = handlers.break
  handlers.break = (node: Break, ...rest) => (node.data?.soft ? '\n' : hardBreak(node, ...rest))
  return write()
})

/** Turn each line ending in text into a break. */
export const remarkNl2br = definePlugin<Record<string, never>>('nl2br', {}, (processor) => {
  addExtensions(processor, {
    fromMarkdown: literalsFromMarkdown(),
    toMarkdown: {extensions: [literalsToMarkdown(), lineEndings]}
  })
  return addSteps(processor, {name: 'nl2br', priority: stepPriority.nl2br, run: addBreaks})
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
    if (index % 2 === 1) return [{type: 'break', position: piece.position, data: {soft: true}}]
    return piece.value ? [piece] : []
  })
}

export const schema = {}

export default remarkNl2br
