// Most of a page is plain text, code, emphasis and links, which need no HTML tree to be written.
import {escapeText} from '@pymd/util'
import type {ElementContent} from 'hast'
import type {Nodes, Parent, Parents, RootContent} from 'mdast'
import type {State} from 'mdast-util-to-hast'
import {escapeAttribute} from './serialize.js'

/** Make a conversion give such runs as raw HTML. It keeps URLs and spaces as the dialect has them. */
export function writePhrasingEarly(state: State): void {
  const {all} = state
  state.all = (parent) => (isEligible(parent) ? convertRuns(state, parent) : all(parent))
}

function isEligible(node: Nodes): node is Parents {
  const holdsText =
    node.type === 'heading' ||
    node.type === 'tableCell' ||
    (node.type === 'paragraph' && !node.data?.hName)
  // What follows a break is trimmed as a tree.
  return holdsText && !node.children.some((child) => child.type === 'break')
}

function convertRuns(state: State, parent: Parents): ElementContent[] {
  const result: ElementContent[] = []
  let value = ''
  for (const child of parent.children) {
    const html = write(child)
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

/** A node's HTML, unless there is more to it than its type says. */
function write(node: RootContent): string | undefined {
  const {data} = node
  if (data && (data.hName || data.hProperties || data.hChildren)) return undefined

  switch (node.type) {
    case 'text':
      // The layout decides about line endings that the author did not write.
      return node.position ? escapeText(node.value) : undefined
    case 'inlineCode':
      return `<code>${escapeText(node.value.replace(/\r?\n|\r/g, ' '))}</code>`
    case 'emphasis':
      return wrap('<em>', node, '</em>')
    case 'strong':
      return wrap('<strong>', node, '</strong>')
    case 'link': {
      const title = typeof node.title === 'string' ? ` title="${escapeAttribute(node.title)}"` : ''
      return wrap(`<a href="${escapeAttribute(node.url)}"${title}>`, node, '</a>')
    }
    default:
      return undefined
  }
}

function wrap(opening: string, parent: Parent, closing: string): string | undefined {
  let result = opening
  for (const child of parent.children) {
    const html = write(child)
    if (html === undefined) return undefined
    result += html
  }
  return result + closing
}
