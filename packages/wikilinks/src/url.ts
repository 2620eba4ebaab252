import {slugifyUnicode, toSlugify} from '@pymd/util'
import type {Settings} from './options.js'
import type {Wikilink} from './target.js'

export const spellings = {
  underscore: (name: string): string => name.replace(/ +_?|_ +/g, '_'),
  dash: (name: string): string => name.replace(/ +/g, '-'),
  slug: (name: string): string =>
    name
      .split('/')
      .map((part) => slugifyUnicode(part))
      .filter(Boolean)
      .join('/') || '-',
  keep: (name: string): string => name
}

const endsInHost = /^(?:[a-z][a-z\d+.-]*:[/\\]{2}|https?:[/\\]?|[/\\]{2})[^/\\?#]+$/i
const endsBeforeHost = /^(?:(?:https?|ftp|wss?):[/\\]*|(?:[a-z][a-z\d+.-]*:)?[/\\]{2})$/i
const scheme = /^[a-z][a-z\d+.-]*:/i

export type SectionId = (heading: string) => string

/** `ofToc` is how `toc` makes ids, if it is on. */
export function sectionIdOf({slugify, separator}: Settings, ofToc?: SectionId): SectionId {
  const isOwn = slugify !== undefined || separator !== undefined
  const slug =
    (!isOwn && ofToc) || ((text) => toSlugify(slugify ?? 'ascii')(text, separator ?? '-'))
  return (text) => slug(text) || '_1'
}

/** A link's URL, or `undefined` if the page's name would be its host. */
export function urlOf(
  {page, section}: Wikilink,
  settings: Settings,
  sectionId = sectionIdOf(settings)
): string | undefined {
  const {baseUrl, endUrl, buildUrl} = settings
  const hash = section ? `#${sectionId(section)}` : ''
  if (!page) return hash
  if (typeof buildUrl !== 'function') return join(baseUrl, spellings[buildUrl](page), endUrl + hash)

  const url = buildUrl(page, baseUrl, endUrl)
  const own = scheme.exec(page)?.[0].toLowerCase()
  return (
    (own && !scheme.test(baseUrl) && url.toLowerCase().startsWith(own) ? './' : '') + url + hash
  )
}

/** A file has its name as it is, and nothing after it. */
export function imageUrl({page}: Wikilink, {baseUrl, imageBaseUrl}: Settings): string | undefined {
  return join(imageBaseUrl ?? baseUrl, page, '')?.replaceAll(' ', '%20')
}

function join(base: string, name: string, end: string): string | undefined {
  if (endsBeforeHost.test(base)) return undefined
  const unsafe = base.includes('?') ? /["#%&+;=?^]/g : /["#%?^]/g
  const url =
    base + (endsInHost.test(base) ? '/' : '') + name.replace(unsafe, encodeURIComponent) + end
  return (scheme.test(url) && !scheme.test(base) ? './' : '') + url
}

/** The URL that the parser gives. The plugin revises it once the document's header is known. */
export function provisionalUrl(target: Wikilink, settings: Settings): string {
  // A user's function should be called once, and with the final base.
  const buildUrl = typeof settings.buildUrl === 'function' ? 'underscore' : settings.buildUrl
  return urlOf(target, {...settings, buildUrl}) ?? ''
}

/** The host that a base URL names, if it names one. */
export function hostOf(base: string): string | undefined {
  return /^(?:[a-z][a-z\d+.-]*:)?[/\\]{2}([^/\\?#]+)/i.exec(base)?.[1]?.toLowerCase()
}
