import type {OutputContext, OutputFile, SiteConfig, SitePlugin} from '@pymd/site'
import {fromInstant, toInstant, toIso} from '@pymd/site/dates'
import {type Feed, type FeedItem, toJsonFeed, toRss} from '@pymd/site/feeds'
import {titled} from '../../pages/titles.js'
import {decodePath, encodeSegment, relativeUrl, withSlash} from '../../urls.js'
import {buildTime} from '../shared/dates/parse.js'
import {scalarText} from '../shared/material/header.js'
import {languageOf} from '../shared/material/language.js'
import {type DatedPage, readDated} from './dated.js'
import {toAuthor, toItem} from './item.js'
import {type FeedFile, readOptions, type Settings} from './options.js'
import {stylesheet} from './stylesheet.js'

const mediaTypes = {rss: 'application/rss+xml', json: 'application/feed+json'}
const stylesheetPath = 'rss.css'

/** The feeds of mkdocs-rss-plugin: the pages that were created last, and those updated last. */
export function rss(): SitePlugin {
  let settings: Settings
  let siteUrl: string | undefined
  let pages: DatedPage[] = []

  return {
    name: 'rss',
    // By then all pages are there, with their whole headers.
    priority: {nav: -75},

    async nav(nav, context) {
      const {config, files, report} = context
      settings = readOptions(context)
      const given = scalarText(config.settings.site_url)
      siteUrl = given && withSlash(given)
      if (!siteUrl) {
        const reason = 'No feed is written, since its links need the setting `site_url`'
        report({ruleId: 'missing-setting', reason, loss: 'pages'})
        return nav
      }

      pages = await readDated(settings, context)
      const links = settings.files.map((file) => ({
        name: titleOf(config) + (file.order === 'updated' ? ' (updates)' : ''),
        url: urlOf(file, config),
        type: mediaTypes[file.format]
      }))
      for (const {details} of files.pages()) details.feeds = [...(details.feeds ?? []), ...links]
      return nav
    },

    outputs: (context) => (siteUrl ? writeFeeds(siteUrl, context) : [])
  }

  function writeFeeds(siteUrl: string, context: OutputContext): OutputFile[] {
    const items = new Map<DatedPage, FeedItem>()
    const outputs = settings.files.map((file): OutputFile => {
      const latest = pages
        .toSorted((a, b) => toInstant(b[file.order]) - toInstant(a[file.order]))
        .slice(0, settings.length)
        .map((page) => {
          const item = items.get(page) ?? toItem(page, siteUrl, settings, context)
          items.set(page, item)
          // RSS has one date for an item, and that is the one that orders the feed.
          return file.format === 'rss' ? {...item, published: toIso(page[file.order])} : item
        })
      const feed = {...channel(file, siteUrl, context.config), items: latest}
      const text = file.format === 'rss' ? toRss(feed) : toJsonFeed(feed)
      return {outputPath: decodePath(urlOf(file, context.config)), text}
    })
    const isStyled =
      settings.stylesheet === 'auto' && settings.files.some(({format}) => format === 'rss')
    return isStyled ? [...outputs, {outputPath: stylesheetPath, text: stylesheet}] : outputs
  }

  function channel(file: FeedFile, siteUrl: string, config: SiteConfig): Omit<Feed, 'items'> {
    const {site_description, site_author, copyright} = config.settings
    const now = toIso(fromInstant(buildTime(config), 'UTC'))
    const author = scalarText(site_author)
    const url = urlOf(file, config)
    const {image, ttl} = settings
    return {
      title: titleOf(config),
      description: settings.description ?? scalarText(site_description),
      url: siteUrl + (config.language?.url ?? ''),
      feedUrl: siteUrl + url,
      language: languageOf(config),
      authors: author ? [toAuthor(author)] : undefined,
      copyright: typeof copyright === 'string' ? titled(copyright).titleText : undefined,
      published: now,
      updated: now,
      ttl,
      image: image && URL.canParse(image, siteUrl) ? new URL(image, siteUrl).href : undefined,
      stylesheet:
        settings.stylesheet === 'auto' ? relativeUrl(url, stylesheetPath) : settings.stylesheet
    }
  }

  function titleOf(config: SiteConfig): string {
    return settings.title ?? scalarText(config.settings.site_name) ?? ''
  }
}

/** Each language has its feeds beside its home page. */
function urlOf({path}: FeedFile, {language}: SiteConfig): string {
  return (language?.url ?? '') + path.split('/').map(encodeSegment).join('/')
}
