import {describeValue, is, isRecord} from '@pymd/util'
import {
  type Link,
  type LinkCallback,
  leadsToPage,
  linkCallbacks,
  withAttribute
} from './callbacks.js'
import type {LinkifyOptions} from './options.js'

/** Make the function that applies all options to a link. It gives `null` for one that is dropped. */
export function linkAdjuster(options: LinkifyOptions): (link: Link) => Link | null {
  const {callbacks, filterText, filterUrl, target, nofollow = callbacks === undefined} = options
  const steps = [
    filterUrl !== undefined && urlStep(filterUrl),
    filterText !== undefined && textStep(filterText),
    nofollow && linkCallbacks.nofollow,
    target && targetStep(target),
    ...(callbacks ?? []).map((step) => (typeof step === 'string' ? linkCallbacks[step] : step))
  ].filter((step) => typeof step === 'function')

  return (input) => {
    let link = input
    for (const step of steps) {
      const result = step(link)
      if (result === null) return null
      checkResult(result)
      link = {attributes: result.attributes, text: result.text, isNew: input.isNew}
    }
    return link
  }
}

const attributeMap = is.mapOf(is.string)

function checkResult(result: unknown): void {
  if (isRecord(result) && attributeMap.test(result.attributes) && is.string.test(result.text))
    return
  throw new TypeError(
    `linkify: a callback must return \`null\` or a link, whose \`text\` and \`attributes\` are strings, not ${describeValue(result)}`
  )
}

function isInPage({attributes}: Link): boolean {
  return attributes.href?.startsWith('#') ?? false
}

function targetStep(target: string): LinkCallback {
  return (link) =>
    leadsToPage(link) && !isInPage(link) ? withAttribute(link, 'target', target) : link
}

function urlStep(filter: NonNullable<LinkifyOptions['filterUrl']>): LinkCallback {
  return (link) => {
    const {href} = link.attributes
    if (href === undefined || isInPage(link)) return link
    const url = typeof filter === 'string' ? fillTemplate(filter, href) : filter(href)
    return url === null ? null : withAttribute(link, 'href', expectString('filterUrl', url))
  }
}

function fillTemplate(template: string, url: string): string {
  if (!/^(?:https?:|\/\/)/i.test(url)) return url
  return template.replaceAll('{url}', encodeURIComponent(url.replace(/\p{Cs}/gu, '\uFFFD')))
}

function textStep(filter: NonNullable<LinkifyOptions['filterText']>): LinkCallback {
  return (link) => {
    if (!link.isNew) return link
    const text = typeof filter === 'number' ? shorten(link.text, filter) : filter(link.text)
    return {...link, text: expectString('filterText', text)}
  }
}

function shorten(text: string, size: number): string {
  const characters = [...text]
  return characters.length > size ? `${characters.slice(0, size - 1).join('')}…` : text
}

function expectString(option: string, result: unknown): string {
  if (typeof result === 'string') return result
  throw new TypeError(`linkify: \`${option}\` must return a string, not ${describeValue(result)}`)
}
