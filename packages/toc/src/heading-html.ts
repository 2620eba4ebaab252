import {escapeText, isOutsideHeadingText} from '@pymd/util'
import {toHtml} from 'hast-util-to-html'
import type {Definition, Nodes, Parent, RootContent} from 'mdast'
import {toHast} from 'mdast-util-to-hast'

/** Most headings have only text, code and raw tags, which need no trip through hast. */
function plainHtml(nodes: RootContent[]): string | undefined {
  let html = ''
  for (const node of nodes) {
    if (node.type === 'text') html += escapeText(node.value)
    else if (node.type === 'inlineCode' && !node.data)
      html += `<code>${escapeText(node.value)}</code>`
    else if (node.type === 'html' && !node.data?.hName) html += node.value
    else if (!isOutsideHeadingText(node) && !isEmptyMark(node)) return undefined
  }
  return html
}

/** Such as an attribute list that has been applied. */
function isEmptyMark(node: RootContent): boolean {
  return 'value' in node && !node.value && !node.data
}

/** A heading's content as HTML, without footnote references. */
export function htmlOf(heading: Parent, definitions: ReadonlyMap<string, Definition>): string {
  const plain = plainHtml(heading.children)
  if (plain !== undefined) return plain.trim()

  const used: Definition[] = []
  const copy = (nodes: RootContent[]): RootContent[] =>
    nodes
      .filter((node) => !isOutsideHeadingText(node))
      .flatMap((node) => {
        // What a component renders is not known, but its content is likely to show.
        if (String(node.type) === 'mdxJsxTextElement') return copy((node as Parent).children)
        const definition = 'referenceType' in node && definitions.get(node.identifier)
        if (definition) used.push(definition)
        return 'children' in node ? ({...node, children: copy(node.children)} as RootContent) : node
      })
  const children = [...copy(heading.children), ...used]
  const raw = {allowDangerousHtml: true}
  const paragraph = toHast({type: 'paragraph', children} as Nodes, raw)
  const content = 'children' in paragraph ? paragraph.children : []
  return toHtml(content, {...raw, characterReferences: {useNamedReferences: true}}).trim()
}
