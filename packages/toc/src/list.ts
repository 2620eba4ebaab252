import {
  classProperties,
  decodeReferences,
  element,
  escapeAttribute,
  escapeText,
  type TocToken
} from '@pymd/util'
import type {Element} from 'hast'
import type {Settings} from './options.js'

/** Put each token under the last one before it that has a smaller level. */
export function nestTokens(flat: TocToken[]): TocToken[] {
  const top: TocToken[] = []
  const open: TocToken[] = []
  for (const token of flat) {
    while ((open.at(-1)?.level ?? 0) >= token.level) open.pop()
    const siblings = open.at(-1)?.children ?? top
    siblings.push(token)
    open.push(token)
  }
  return top
}

export function tocElement(tokens: TocToken[], {title, titleClass, tocClass}: Settings): Element {
  const heading = title
    ? element('span', classProperties(titleClass), [decodeReferences(title)])
    : '\n'
  return element('div', classProperties(tocClass), [heading, listOf(tokens), '\n'])
}

/** `tocElement` as HTML. Every document needs it, and few have a marker that needs the tree. */
export function tocHtml(tokens: TocToken[], {title, titleClass, tocClass}: Settings): string {
  const attribute = (name: string, value: string): string =>
    value.trim() ? ` ${name}="${escapeAttribute(value)}"` : ''

  function list(entries: TocToken[]): string {
    let items = ''
    for (const {id, name, children} of entries) {
      const nested = children.length > 0 ? list(children) : ''
      items += `\n<li><a${attribute('href', `#${id}`)}>${name}</a>${nested}</li>`
    }
    return `<ul>${items}${items && '\n'}</ul>\n`
  }

  const heading = title
    ? `<span${attribute('class', titleClass)}>${escapeText(decodeReferences(title))}</span>`
    : '\n'
  return `<div${attribute('class', tocClass)}>${heading}${list(tokens)}</div>\n`
}

function listOf(tokens: TocToken[]): Element {
  const items = tokens.flatMap(({id, name, children}) => {
    const link = element('a', {href: `#${id}`}, [decodeReferences(name)])
    return [element('li', {}, children.length > 0 ? [link, listOf(children), '\n'] : [link]), '\n']
  })
  return element('ul', {}, items.length > 0 ? ['\n', ...items] : [])
}
