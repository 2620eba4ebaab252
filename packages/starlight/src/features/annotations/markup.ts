import {element} from '@pymd/util'
import type {Element, ElementContent, Parents} from 'hast'
import {childElements, classesOf, hasClass} from '../../feature/tree.js'
import type {Visit} from '../../feature/types.js'
import {codeOf, editsOf} from '../code/block.js'
import {type ExtraTokens, type MakeMarker, markersIn} from './code.js'

interface Settings {
  /** Whether a code block needs no class `annotate`. */
  takesAllCode: boolean
  tokens: ExtraTokens
}

const literalTags = ['code', 'script', 'style', 'svg', 'textarea']

/** Put markers in a block that has annotations. Its list stays, for `client.ts` to hide. */
export function annotate(node: Element, visit: Visit, settings: Settings): undefined {
  const {file, index, parent, use} = visit
  const list = listOf(parent, index, settings)
  if (!list) return
  const items = childElements(list)
  const makeMarker: MakeMarker = (number) => {
    const item = items[number - 1]
    if (!item) return undefined
    use()
    file.data.pymdAnnotations = Number(file.data.pymdAnnotations ?? 0) + 1
    item.properties.id ||= `__annotation_${file.data.pymdAnnotations}`
    const properties = {dataItem: item.properties.id, dataNumber: number}
    return element('span', {className: ['pymd-annotation'], ...properties}, [])
  }
  markBlock(node, makeMarker, settings)
}

/** The list of annotations of the child at `index`, if it takes any. */
function listOf({children}: Parents, index: number, settings: Settings): Element | undefined {
  const block = children[index] as Element
  const code = codeOf(block)
  const isAsked = hasClass(block, 'annotate') || (code && hasClass(code, 'annotate'))
  if (!isAsked && !(code && settings.takesAllCode)) return undefined
  for (let at = index + 1; at < children.length; at++) {
    const next = children[at]
    if (next?.type !== 'element') continue
    if (next.tagName === 'ol') return next
    // As in Material, plain paragraphs may stand between the two.
    if (next.tagName !== 'p' || childElements(next).length > 0) break
  }
  return undefined
}

function markBlock(block: Element, makeMarker: MakeMarker, settings: Settings): void {
  const code = codeOf(block)
  if (code) editsOf(block).push(...markersIn(code, makeMarker, settings.tokens))
  const isLiteral = classesOf(block).some((name) => name === 'arithmatex' || name === 'mermaid')
  if (code || isLiteral || literalTags.includes(block.tagName)) return

  block.children = block.children.flatMap((node, index) => {
    if (node.type === 'text') return markText(node.value, makeMarker)
    if (node.type === 'element' && !listOf(block, index, settings)) {
      markBlock(node, makeMarker, settings)
    }
    return node
  })
}

function markText(text: string, makeMarker: MakeMarker): ElementContent[] {
  return text.split(/(\(\d+\))/).map((value, index) => {
    const marker = index % 2 === 1 && makeMarker(Number(value.slice(1, -1)))
    return marker || {type: 'text', value}
  })
}
