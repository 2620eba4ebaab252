import type {ElementContent} from 'hast'
import type {Nodes, Parent} from 'mdast'
import {decodeReferences} from '../grammar/entities.js'
import {maskLiterals} from './literals.js'

declare module 'unified' {
  interface Data {
    /** The id that `toc` makes from a heading's text, if it is not taken. */
    pymdHeadingId?: (text: string) => string
  }
}

/** What a heading or a title shows, without tags and footnote references. */
export function headingText(heading: Parent): string {
  const text = heading.children.map(nodeText).join('')
  return /^ | {2}| $/.test(text) ? text.replace(/ +/g, ' ').replace(/^ | $/g, '') : text
}

/** Whether a node is no part of its heading's text. What an MDX expression gives is not known. */
export function isOutsideHeadingText(node: Nodes): boolean {
  return node.type === 'footnoteReference' || String(node.type) === 'mdxTextExpression'
}

function nodeText(node: Nodes): string {
  if (isOutsideHeadingText(node)) return ''
  if (node.type === 'break') return ' '
  if (node.type === 'html') return decodeReferences(stripTags(node.value))
  if (node.type === 'text') {
    if (!node.data?.literal) return node.value.replace(/[^\S ]/g, ' ')
    // A no-break space stays only if it was written as a reference.
    return maskLiterals(node).replace(/[^!-~]/g, (character, index: number) =>
      /\s/.test(character) ? ' ' : node.value.charAt(index)
    )
  }
  if (node.data?.hChildren) return node.data.hChildren.map(hastText).join('').replace(/\s/g, ' ')
  if ('children' in node) return node.children.map(nodeText).join('')
  return 'value' in node ? node.value.replace(/\s/g, ' ') : ''
}

function hastText(node: ElementContent): string {
  if (node.type === 'element') return node.children.map(hastText).join('')
  return node.type === 'text' ? node.value : ''
}

export function stripTags(html: string): string {
  return html.replace(/<!--(?:(?!<!--).)*?-->|<[^<>]*>/gs, '').replace(/\s+/g, ' ')
}
