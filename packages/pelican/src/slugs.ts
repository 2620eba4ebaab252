import {toSlug} from '@pymd/site/slugs'
import {toRegExp, toReplacement} from './patterns.js'
import type {GroupKind, Settings} from './settings/types.js'

export type Slugify = (text: string) => string

/** How the blog makes slugs of titles, or of the names of a kind of group. */
export function slugifier(settings: Settings, kind?: GroupKind): Slugify {
  const given =
    (kind && settings[`${kind}_REGEX_SUBSTITUTIONS`]) ?? settings.SLUG_REGEX_SUBSTITUTIONS
  const options = {
    substitutions: given.map(([from, to]) => [toRegExp(from, 'gi'), toReplacement(to)] as const),
    keepUnicode: settings.SLUGIFY_USE_UNICODE,
    keepCase: settings.SLUGIFY_PRESERVE_CASE
  }
  return (text) => toSlug(text, options)
}
