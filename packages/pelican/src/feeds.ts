import {toAtom, toRss} from '@pymd/site/feeds'
import {toLocated, underRoot, withSlash} from './addresses.js'
import type {Context} from './context.js'
import {type ForFeed, toItem} from './feed-items.js'
import type {Groups} from './groups.js'
import {type Metadata, toText} from './metadata.js'
import {compare, reorder} from './order.js'
import type {FeedKind} from './settings/types.js'
import {titleText} from './titles.js'
import type {Entry, Feed} from './types.js'

/** The feed of each `*FEED*` setting. `published` are the articles and their translations. */
export function makeFeeds(
  published: Entry[],
  groups: Groups,
  forFeed: ForFeed,
  context: Context
): Feed[] {
  const {addresses, messages, settings} = context
  const listed = published.filter((entry) => entry.listed)
  const byPath = new Map(listed.map((entry) => [entry.path, entry]))
  const bySlug = (a: Entry, b: Entry): number => compare(a.slug, b.slug)
  const translations = published.filter((entry) => !entry.listed).sort(bySlug)
  const all = reorder([...listed, ...translations], 'ARTICLE_ORDER_BY', context)
  const limit = typeof settings.FEED_MAX_ITEMS === 'number' ? settings.FEED_MAX_ITEMS : undefined
  const feeds: Feed[] = []

  function add(
    kind: FeedKind,
    type: Feed['type'],
    name: string,
    entries: Entry[],
    fields: Metadata = {}
  ): void {
    for (const format of ['atom', 'rss'] as const) {
      const setting = `${kind}_${format === 'atom' ? 'ATOM' : 'RSS'}` as const
      if (!settings[setting]) continue
      try {
        const path = addresses.expand(setting, fields)
        const place = toLocated(addresses.expand(`${setting}_URL`, fields) || path, path)
        const items = entries
          .slice(0, limit)
          .map((entry) => toItem(entry, forFeed(entry), format, settings))
        const title = type === 'all' || type === 'language' ? '' : ` - ${name}`
        const text = (format === 'atom' ? toAtom : toRss)({
          title: titleText(settings.SITENAME + title),
          description: toText(settings.SITESUBTITLE),
          url: withSlash(settings.SITEURL),
          feedUrl: underRoot(withSlash(settings.FEED_DOMAIN ?? settings.SITEURL), place.url),
          items
        })
        feeds.push({type, name, format, ...place, text})
      } catch (error) {
        const reason = `The feed of \`${name}\` is left out: ${(error as Error).message}`
        if ('slug' in fields) messages.warn('invalid-name', reason, entries[0]?.path)
        else messages.atSetting(setting, 'invalid-setting', reason)
      }
    }
  }

  add('FEED', 'all', settings.SITENAME, listed)
  add('FEED_ALL', 'all', settings.SITENAME, all)
  const kinds = [
    ['CATEGORY_FEED', 'category', groups.categories],
    ['AUTHOR_FEED', 'author', groups.authors],
    ['TAG_FEED', 'tag', groups.tags]
  ] as const
  for (const [kind, type, members] of kinds) {
    for (const {name, slug, articles} of members) {
      const entries = articles.flatMap((path) => byPath.get(path) ?? [])
      add(kind, type, name, entries, {slug})
    }
  }
  for (const lang of new Set(all.map((entry) => entry.lang))) {
    const entries = all.filter((entry) => entry.lang === lang)
    add('TRANSLATION_FEED', 'language', lang, entries, {lang})
  }
  const isFromFile = messages.places.size > 0
  if (feeds.length > 0 && !settings.SITEURL && isFromFile) {
    messages.aboutSetting('SITEURL', 'invalid-setting', 'is empty, so links in feeds have no host')
  }
  return feeds
}
