import {words} from './words.js'

/** Says whether a URL may be linked to or loaded. */
export type UrlTest = (url: string) => boolean

/** Attributes that hold one URL, on whichever element, obsolete ones included. */
export const urlAttributes = new Set(
  words(`action background cite classid codebase data datasrc dynsrc formaction href icon itemid
    longdesc lowsrc manifest poster src usemap xlink:href xml:base`)
)

const urlListAttributes = new Set(words('archive attributionsrc ping profile'))
const sourceSetAttributes = new Set(words('imagesrcset srcset'))
const animationTags = new Set(words('animate set'))
const animationAttributes = new Set(words('by from to values'))

/** Whatever stands before a URL's first colon, unless that is in its path, query or fragment. */
export function schemeOf(url: string): string | undefined {
  return /^[^#/:?]*(?=:)/.exec(url)?.[0]
}

/** Whether a URL's host has a bracket that is not around an IPv6 address. No browser opens it. */
function hasBrokenHost(url: string): boolean {
  const host = /^(?:[^#/:?]*:)?\/\/([^#/?]*)/.exec(url)?.[1] ?? ''
  return host.includes('[') !== host.includes(']')
}

/** A URL without the leading spaces and control characters that browsers ignore. */
export function trimUrl(url: string): string {
  return url.replace(/^[\0- ]+/, '')
}

/** Allow in-page URLs, those with a listed scheme, and relative ones if the web's is listed. */
export function allowProtocols(protocols: ReadonlySet<string>): UrlTest {
  return (value) => {
    const url = trimUrl(value)
    if (hasBrokenHost(url)) return false
    const scheme = schemeOf(url)
    if (scheme !== undefined) return protocols.has(scheme.toLowerCase())
    return url.startsWith('#') || protocols.has('http') || protocols.has('https')
  }
}

/** The URLs that a browser may find in an attribute. */
export function urlsIn(name: string, value: string, tag: string): string[] {
  if (urlAttributes.has(name)) return [value]
  if (urlListAttributes.has(name)) return value.match(/[^\t\n\f\r ]+/g) ?? []
  if (sourceSetAttributes.has(name)) return urlsInSourceSet(value)
  // An SVG animation can set the `href` of its parent.
  if (animationTags.has(tag) && animationAttributes.has(name)) return value.split(';')
  if (tag === 'meta' && name === 'content') {
    return /^\s*[\d.]+[\s,;]+(?:url\s*=\s*)?["']?(.*)/is.exec(value)?.slice(1) ?? []
  }
  return []
}

/** A URL runs up to whitespace and may contain commas; its descriptors run up to a comma. */
function urlsInSourceSet(value: string): string[] {
  const candidate = /([^\t\n\f\r ,][^\t\n\f\r ]*)(?:(?<!,)(?:[^(,]+|\([^)]*\)?)*)?/g
  return Array.from(value.matchAll(candidate), (match) => match[1] ?? '')
}
