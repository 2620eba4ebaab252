import type {Element, ElementContent, Parents} from 'hast'
import type {Position} from 'unist'

export interface CodePiece {
  /** The element that holds the tokens, or a table's line numbers. */
  code: Element
  place: Position | undefined
}

export function findCode(parent: Parents, place?: Position, found: CodePiece[] = []): CodePiece[] {
  for (const node of parent.children) {
    if (node.type !== 'element') continue
    const isBarePre = node.tagName === 'pre' && !node.children.some(isCode)
    if (isBarePre || isCode(node)) found.push({code: node, place: node.position ?? place})
    else findCode(node, node.position ?? place, found)
  }
  return found
}

function isCode(node: ElementContent): boolean {
  return node.type === 'element' && node.tagName === 'code'
}

export function makePlain(code: Element): void {
  code.children = [{type: 'text', value: code.children.map(textOf).join('')}]
}

/** The line numbers inside a block are no part of its code. */
function textOf(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'comment' ? '' : node.value
  const isNumber = [node.properties.className].flat().includes('linenos')
  return isNumber ? '' : node.children.map(textOf).join('')
}
