// Where nothing reads the HTML tree, parts of it are written as soon as they are known, and stand
// in it as raw HTML. That spares most nodes, and keeps the rest from piling up.
import type {ElementContent} from 'hast'
import type {Nodes, Parents} from 'mdast'
import type {State} from 'mdast-util-to-hast'
import type {Plan} from '../options/plan.js'
import {isBlockElement, joinWritten, type Layout, writtenBlock} from './layout.js'
import {type PlainContext, plainBlock, plainPhrasing} from './plain.js'
import {serializeNode} from './serialize.js'

const holdsManyBlocks = new Set(['root', 'table', 'footnoteList'])

/** The functions that make a conversion write plain content at once, and each block, row and note when it is done. */
export function earlyWriters(
  state: State,
  layout: Layout,
  {dialect, isXhtml}: Plan
): Pick<State, 'all' | 'one'> {
  const {all, one} = state
  const context: PlainContext = {definitions: state.definitionById, isXhtml}
  const keepsText = Boolean(dialect) && dialect?.links !== false

  return {
    all(parent) {
      if (parent.type === 'root') return joinWritten(all(parent))
      return keepsText && holdsRuns(parent) ? convertRuns(state, parent, context) : all(parent)
    },
    one(node, parent) {
      if (!parent) return one(node, parent)
      const html = keepsText && staysWhole(node, parent) ? plainBlock(node, context) : undefined
      if (html !== undefined) return writtenBlock(html)

      const result = one(node, parent)
      if (!holdsManyBlocks.has(parent.type) || !isBlockElement(result)) return result
      layout.layOut(result)
      return writtenBlock(serializeNode(result, isXhtml))
    }
  }
}

/** An item may take the tag off a paragraph, and a note of GFM puts its backlinks into one. */
function staysWhole(node: Nodes, {type}: Parents): boolean {
  return node.type !== 'paragraph' || (type !== 'listItem' && type !== 'footnoteDefinition')
}

function holdsRuns(node: Nodes): node is Parents {
  const holdsText =
    node.type === 'heading' ||
    node.type === 'tableCell' ||
    (node.type === 'paragraph' && !node.data?.hName)
  // What follows a break is trimmed as a tree.
  return holdsText && !node.children.some(isBreak)
}

function isBreak({type}: Nodes): boolean {
  return type === 'break'
}

function convertRuns(state: State, parent: Parents, context: PlainContext): ElementContent[] {
  const whole = plainPhrasing(parent.children, context)
  if (whole !== undefined) return whole ? [{type: 'raw', value: whole}] : []

  const result: ElementContent[] = []
  let value = ''
  for (const child of parent.children) {
    const html = plainPhrasing([child], context)
    if (html === undefined) {
      if (value) result.push({type: 'raw', value})
      value = ''
      const converted = state.one(child, parent)
      if (Array.isArray(converted)) for (const node of converted) result.push(node)
      else if (converted) result.push(converted)
    } else {
      value += html
    }
  }
  if (value) result.push({type: 'raw', value})
  return result
}
