import {holdsText, maskLiterals, splitText} from '@pymd/util'
import type {Paragraph, Root, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'
import type {FootnoteMarker, FootnoteSection} from './nodes.js'

/** Put the notes where the first marker is, or last. Other text in its paragraph stays. */
export function placeSection(
  tree: Root,
  section: FootnoteSection,
  marker: string,
  file: VFile
): void {
  const holdsMarker = (node: RootContent): node is Text =>
    node.type === 'text' && maskLiterals(node).includes(marker)
  const [siblings, index] = (marker && findParagraph(tree, holdsMarker)) || []
  if (!siblings || index === undefined) {
    tree.children.push(section)
    return
  }

  const paragraph = siblings[index] as Paragraph
  const text = paragraph.children.find(holdsMarker) as Text
  if (paragraph.children.length === 1 && text.value.trim() === marker) {
    const {position} = paragraph
    siblings[index] = {...section, marker, ...(position && {position})}
  } else {
    const pieces = cutMarker(text, marker, String(file))
    paragraph.children.splice(paragraph.children.indexOf(text), 1, ...pieces)
    siblings.splice(index + 1, 0, {...section, marker})
  }
}

/** The first paragraph, in reading order, that has such a child. */
function findParagraph(
  {children}: {children: RootContent[]},
  test: (child: RootContent) => boolean
): [siblings: RootContent[], index: number] | undefined {
  for (const [index, node] of children.entries()) {
    if (node.type === 'paragraph' && node.children.some(test)) return [children, index]
    const found = 'children' in node && !holdsText(node) && findParagraph(node, test)
    if (found) return found
  }
  return undefined
}

/** A marker takes the whitespace around it along, if that is all there is. */
function cutMarker(text: Text, marker: string, source: string): Array<Text | FootnoteMarker> {
  const start = maskLiterals(text).indexOf(marker)
  const cuts =
    text.value.trim() === marker ? [0, text.value.length] : [start, start + marker.length]
  const [before, {value, position}, after] = splitText(text, cuts, source) as [Text, Text, Text]
  const node: FootnoteMarker = {
    type: 'footnoteMarker',
    value: '',
    source: value,
    ...(position && {position})
  }
  return [before, node, after].filter((piece) => piece === node || piece.value)
}
