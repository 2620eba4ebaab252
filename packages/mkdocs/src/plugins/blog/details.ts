import type {
  Author,
  Label,
  Post as PostDetails,
  RelatedLink,
  ShownDate,
  SiteContext,
  SourcePage
} from '@pymd/site'
import {toIso, type ZonedTime} from '@pymd/site/dates'
import {isRecord} from '@pymd/util'
import {titled} from '../../pages/titles.js'
import {splitUrl} from '../../urls.js'
import {formatBabel} from '../shared/dates/babel.js'
import {reportHeader} from '../shared/material/header.js'
import {fileAt, isHarmless, isRelative, type KnownAuthor} from './authors.js'
import type {Lists} from './lists.js'
import type {Settings} from './options.js'
import type {Post} from './posts.js'
import {readingMinutes} from './reading-time.js'

/** Give each post what a layout shows around it. */
export function describePosts(
  posts: Post[],
  index: SourcePage,
  lists: Lists,
  settings: Settings,
  context: SiteContext
): void {
  const {locale} = settings
  const duration = new Intl.NumberFormat(locale, {style: 'unit', unit: 'minute'})
  const labels = posts.map(({page}) => labelOf(page))
  const blog = labelOf(index)

  for (const [at, post] of posts.entries()) {
    const {page, created, updated, isPinned, isDraft} = post
    const [newer, older] = [labels[at - 1], labels[at + 1]]
    const children = readLinks(page.meta.links, page)
    const details: PostDetails = {
      created: show(created),
      ...(updated && {updated: show(updated)}),
      authors: post.authors.map(describeAuthor),
      categories: post.categories.map((name) => linkedName(name, lists.ofCategory(name))),
      isPinned,
      isDraft,
      ...(children.length > 0 && {related: {name: settings.words.links, children}}),
      blog,
      ...(older && {older}),
      ...(newer && {newer})
    }
    const minutes = minutesOf(page)
    if (minutes) details.readingTime = {minutes, text: duration.format(minutes)}
    page.details.post = details
  }

  function show(time: ZonedTime): ShownDate {
    return {iso: toIso(time), text: formatBabel(time, settings.dateFormat, locale)}
  }

  function labelOf(page: SourcePage): Label {
    return {name: titled(context.titleOf(page)).titleText, url: page.url}
  }

  function minutesOf({meta: {readtime}, body}: SourcePage): number | undefined {
    if (typeof readtime === 'number' && readtime > 0) return readtime
    return settings.showsReadingTime ? readingMinutes(body, settings.wordsPerMinute) : undefined
  }

  function describeAuthor(author: KnownAuthor): Author {
    const details = {...author.details}
    if (details.avatar) details.avatar = fileAt(details.avatar, context)?.url ?? details.avatar
    const url = (lists.ofAuthor(author) ?? fileAt(details.url ?? '/', context))?.url
    return url === undefined ? details : {...details, url}
  }

  /** `links` has the form of the setting `nav`. */
  function readLinks(entries: unknown, post: SourcePage, seen = new Set<unknown>()): RelatedLink[] {
    return [entries ?? []].flat().flatMap((entry: unknown) => {
      if (typeof entry === 'string') return readLink(entry, post)
      // With YAML's aliases, a list can hold itself.
      if (!isRecord(entry) || seen.has(entry)) return []
      seen.add(entry)
      return Object.entries(entry).map(([name, value]) =>
        typeof value === 'string'
          ? {...readLink(value, post), name}
          : {name, children: readLinks(value, post, seen)}
      )
    })
  }

  function readLink(url: string, post: SourcePage): Label {
    if (!isRelative(url)) return isHarmless(url) ? {name: url, url} : {name: url}
    const file = fileAt(url, context)
    if (!file) {
      const reason = `Link \`${url}\` in \`links\` is not among the site's files`
      reportHeader(post, 'links', {ruleId: 'missing-target', reason, loss: 'links'}, context)
      return {name: url}
    }
    return {
      name: file.isPage ? labelOf(file as SourcePage).name : url,
      url: file.url + splitUrl(url).suffix
    }
  }
}

function linkedName(name: string, page: SourcePage | undefined): Label {
  return page ? {name, url: page.url} : {name}
}
