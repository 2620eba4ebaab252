import {slugify, slugifyUnicode} from '@pymd/util'
import type {Settings} from './options.js'
import type {Wikilink} from './target.js'

const spellings = {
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

/** A link's URL, or `undefined` if the page's name would be its host. */
export function urlOf({page, section}: Wikilink, settings: Settings): string | undefined {
  const {baseUrl, endUrl, buildUrl} = settings
  const hash = section ? `#${slugify(section) || '_1'}` : ''
  if (!page) return hash
  if (typeof buildUrl === 'function') return buildUrl(page, baseUrl, endUrl) + hash
  if (endsBeforeHost.test(baseUrl)) return undefined

  const url = baseUrl + (endsInHost.test(baseUrl) ? '/' : '') + spellings[buildUrl](page) + endUrl
  return (scheme.test(url) && !scheme.test(baseUrl) ? './' : '') + url + hash
}

/** The URL that the parser gives. The plugin revises it once the document's header is known. */
export function provisionalUrl(target: Wikilink, settings: Settings): string {
  // A user's function should be called once, and with the final base.
  const buildUrl = typeof settings.buildUrl === 'function' ? 'underscore' : settings.buildUrl
  return urlOf(target, {...settings, buildUrl}) ?? ''
}

/** A test for whether a page exists. In a list, spaces and underscores count as the same. */
export function pageTest({pages}: Settings): (name: string) => boolean {
  if (!pages) return () => true
  if (typeof pages === 'function') return pages
  const known = new Set(pages.map(spellings.underscore))
  return (name) => known.has(spellings.underscore(name))
}
