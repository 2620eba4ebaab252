import type {OutputContext, SourcePage} from '@pymd/site'
import {escapeText} from '@pymd/util'
import {rewriteHtml} from '../../links/html.js'
import {closeTags} from '../shared/material/cut-html.js'
import {scalarText} from '../shared/material/header.js'
import {valueAt} from './dated.js'
import type {Settings} from './options.js'

/** An item's description, as HTML whose links work anywhere. `url` is the page's address. */
export function summaryOf(
  page: SourcePage,
  url: string,
  {summaryLength, delimiter}: Settings,
  context: OutputContext
): string {
  const written = scalarText(valueAt(page.meta, 'rss.feed_description') ?? page.meta.description)
  if (written && summaryLength >= 0)
    return context.config.isSanitized ? escapeText(written) : written

  const html = rendered(page, context).replace(/<a class="headerlink"[^<>]*>[^<>]*<\/a>/g, '')
  const at = delimiter ? html.indexOf(delimiter) : -1
  const start =
    summaryLength < 0 ? html : at >= 0 ? html.slice(0, at) : shorten(html, summaryLength)
  const absolute = (link: string): string =>
    URL.canParse(link, url) ? new URL(link, url).href : link
  return rewriteHtml(start.trim() + closeTags(start), absolute)
}

function rendered(page: SourcePage, context: OutputContext): string {
  try {
    return context.render(page)
  } catch {
    // Building the page itself says what is wrong with it, and the feed keeps its other items.
    return ''
  }
}

/** The HTML up to a number of characters of its text. */
function shorten(html: string, length: number): string {
  if (length === 0) return ''
  const pieces = /<!--.*?(?:-->|$)|<(script|style)\b.*?(?:<\/\1>|$)|<[^<>]*>|(&#?\w+;|\s+|.)/gisu
  let count = 0
  let cut = 0
  for (const {2: character, index} of html.matchAll(pieces)) {
    if (character === undefined) continue
    if (++count === Math.max(length - 2, 1)) cut = index
    if (count > length) return `${html.slice(0, cut).trimEnd()}...`
  }
  return html
}
