import {withSlash} from './addresses.js'
import type {Context} from './context.js'
import type {ForFeed} from './feed-items.js'
import {Links} from './links.js'
import {toText} from './metadata.js'
import type {Source} from './read-entry.js'
import type {StaticFiles} from './static-files.js'
import {summarize} from './summary.js'
import type {Entry} from './types.js'

/** Give each entry its HTML, with links that start at `base`, or else as the settings say. */
export function renderEntries(
  sources: Source[],
  files: StaticFiles,
  base: string | undefined,
  context: Context
): ForFeed {
  const {settings} = context
  const links = new Links(
    context,
    sources.map(({entry}) => entry),
    files
  )
  const siteRoot = withSlash(settings.SITEURL)
  const root = base === undefined ? siteRoot : withSlash(base)

  function render({entry, content, fields}: Source, from: string): ReturnType<ForFeed> {
    const resolve = links.resolver(entry, from)
    const html = content(resolve)
    const given = fields.get('summary')?.(resolve) ?? toText(entry.metadata.summary)
    return {html, summary: given ?? summarize(html, settings)}
  }

  for (const {entry, content, fields} of sources) {
    for (const each of [content, ...fields.values()]) each(links.collector(entry))
  }

  // The first link to a file settles its place, so originals go before translations and drafts.
  for (const source of sources.toSorted(
    (a, b) => Number(b.entry.listed) - Number(a.entry.listed)
  )) {
    const {entry, content, fields} = source
    for (const [key, field] of fields) entry.metadata[key] = field(links.resolver(entry, root))
    Object.assign(entry, render(source, root))
    // A summary is shown on other pages too, so its links are never relative.
    if (settings.RELATIVE_URLS && base === undefined) {
      const up = '../'.repeat(entry.outputPath.split('/').length - 1) || './'
      entry.html = content(links.resolver(entry, up))
    }
  }

  const byEntry = new Map(sources.map((source) => [source.entry, source]))
  const rendered = new Map<Entry, ReturnType<ForFeed>>()
  return (entry) => {
    if (root === siteRoot && !settings.RELATIVE_URLS) return entry
    const result = rendered.get(entry) ?? render(byEntry.get(entry) as Source, siteRoot)
    rendered.set(entry, result)
    return result
  }
}
