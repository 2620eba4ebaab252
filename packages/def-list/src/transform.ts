import {eachBlockParent, splitText} from '@pymd/util'
import type {PhrasingContent, Root, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import {type DescriptionTerm, termNode} from './nodes.js'

/** Make a term of each line. Their positions need the source, which the compiler does not have. */
export function splitTerms(tree: Root, file: VFile): void {
  const source = String(file)
  eachBlockParent(tree, (node) => {
    if (node.type === 'descriptionList' && node.children.some(hasLines)) {
      node.children = node.children.flatMap((child): typeof node.children =>
        hasLines(child) ? linesOf(child as DescriptionTerm, source) : [child]
      )
    }
  })
}

function hasLines({type, position}: RootContent): boolean {
  return type === 'descriptionTerm' && (!position || position.start.line !== position.end.line)
}

function linesOf(term: DescriptionTerm, source: string): DescriptionTerm[] {
  const lines: PhrasingContent[][] = [[]]

  for (const node of term.children) {
    if (node.type === 'break') lines.push([])
    else if (node.type !== 'text') lines.at(-1)?.push(node)
    else {
      const endings = [...node.value.matchAll(/\r\n?|\n/g)]
      const cuts = endings.flatMap(({index, 0: ending}) => [index, index + ending.length])
      for (const [index, piece] of splitText(node, cuts, source).entries()) {
        if (index % 2 === 1) lines.push([])
        else if (piece.value) lines.at(-1)?.push(piece)
      }
    }
  }

  return lines.map((children) => {
    const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end]
    return {...termNode(children), ...(start && end && {position: {start, end}})}
  })
}
