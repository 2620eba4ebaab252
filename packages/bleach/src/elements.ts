import type {Element, Parents} from 'hast'
import {htmlVoidElements} from 'html-void-elements'
import {words} from './words.js'

export const voidTags = new Set(htmlVoidElements)

/** Elements whose text is written without escaping. */
export const rawTextTags = new Set(words('iframe noembed noframes plaintext script style xmp'))

/** Elements in which a browser may see no tags but the closing one. */
export const textOnlyTags = new Set([...rawTextTags, 'noscript', 'textarea', 'title'])

/** Blocks that stay open until their closing tag. */
export const containerTags = new Set(
  words(`address article aside blockquote details dialog div dl fieldset figcaption figure footer
    form header hgroup main nav ol pre section table ul`)
)

/** Elements that the parser opens again if their block ends before they do. */
export const formattingTags = new Set(
  words('a b big code em font i nobr s small strike strong tt u')
)

export const blockTags = new Set([...containerTags, ...words('dd dt h1 h2 h3 h4 h5 h6 hr li p')])

/** The language that decides on the spelling of attributes and the escaping of text. */
export type Space = 'html' | 'svg'

const htmlInSvgTags = new Set(['desc', 'foreignObject', 'title'])

/** The space of an element, given that of its place. */
export function ownSpace(element: Element, around: Space): Space {
  return element.tagName === 'svg' ? 'svg' : around
}

/** The space of an element's children, given that of its place. */
export function innerSpace(element: Element, around: Space): Space {
  return htmlInSvgTags.has(element.tagName) ? 'html' : ownSpace(element, around)
}

/** The node that holds a parent's children: hast keeps those of a `template` apart. */
export function contentOf(parent: Parents): Parents {
  return (parent.type === 'element' && parent.content) || parent
}
