import {characterReference, decodeReferences, escapeText} from '@pymd/util'
import type {ElementContent, Root} from 'hast'
import {stringifyEntities} from 'stringify-entities'
import type {Titled} from '../types.js'

/** With a sanitizer, the HTML is made from the text, so that it has no tags at all. */
export function titled(title: string, isSanitized = false): Titled {
  const titleText = decodeReferences(withoutMarkup(title)).trim()
  if (!isSanitized || !title.includes('<')) return {title, titleText}
  const text = titleText || title
  return {title: escapeText(text), titleText: text}
}

/** `Vec<T>` and `The <input> element` are meant as text, though MkDocs writes them as they are. */
function withoutMarkup(title: string): string {
  if (!title.includes('<')) return title
  const closed = new Set(Array.from(title.matchAll(/<\/([\w-]+)\s*>/g), ([, name]) => name))
  return title.replace(/<!--[^<>]*-->|<\/?([a-z][\w-]*)[^<>]*>/gi, (tag, name?: string) =>
    !name || closed.has(name) || usualTag.test(name) || /=|\/>$/.test(tag) ? '' : tag
  )
}

const usualTag = /^(?:a|b|br|code|div|em|i|img|kbd|mark|path|s|small|span|strong|su[bp]|svg|u|wbr)$/

/** The title that MkDocs makes of the name of a file or a folder. */
export function titleOfName(name: string): string {
  const words = name.replace(/[_-]/g, ' ')
  return words === words.toLowerCase()
    ? words.replace(/^./u, (first) => first.toUpperCase())
    : words
}

/** What `smarty` and `smartsymbols` write as references. */
const generated = /[©«®±»¼-¾–—‘’‚“”„…℅™⅓-⅞←→↔≠]/

/**
 * The text of the `h1` that starts a page, as HTML without tags. References are spelled as Python
 * would leave them, although the tree only has their characters.
 */
export function headingTitle(tree: Root, source: string, isSmart: boolean): string | undefined {
  const heading = tree.children.find((node) => node.type !== 'text' || node.value.trim())
  if (heading?.type !== 'element' || heading.tagName !== 'h1') return undefined

  const typed = source.slice(heading.position?.start.offset, heading.position?.end.offset ?? 0)
  const spellings = new Map(
    typed.match(characterReference)?.map((reference) => [decodeReferences(reference), reference])
  )
  const last = heading.children.at(-1)
  const hasPermalink =
    last?.type === 'element' && String(last.properties.className) === 'headerlink'
  const html = (hasPermalink ? heading.children.slice(0, -1) : heading.children)
    .map(textOf)
    .join('')
  const text = html.replace(/<!--(?:(?!<!--).)*?-->|<[^<>]*>/gs, '')
  return text.replace(/\s+/g, ' ').trim() || undefined

  function textOf(node: ElementContent): string {
    if (node.type === 'text') return node.value.replace(/[^\w ]/gu, spell)
    if (node.type !== 'element') return node.type === 'comment' ? '' : node.value
    const {id, alt} = node.properties
    if (node.tagName === 'sup' && String(id).startsWith('fnref')) return ''
    if (node.tagName === 'img') return textOf({type: 'text', value: String(alt ?? '')})
    return node.children.map(textOf).join('')
  }

  function spell(character: string): string {
    const spelling = spellings.get(character)
    if (spelling) return spelling
    const isGenerated = isSmart && generated.test(character) && !typed.includes(character)
    if (!isGenerated && !'&<>'.includes(character)) return character
    const named = stringifyEntities(character, {useNamedReferences: true})
    return named.startsWith('&#') || /^&frac(?!1[24]|34)|^&incare/.test(named)
      ? `&#${character.charCodeAt(0)};`
      : named
  }
}
