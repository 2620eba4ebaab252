import {posix} from 'node:path'
import {isSafeOutputPath, type SiteContext, type SourcePage} from '@pymd/site'
import {toInstant, type ZonedTime} from '@pymd/site/dates'
import {isRecord} from '@pymd/util'
import {titleOfName} from '../../pages/titles.js'
import {formatBabel} from '../shared/dates/babel.js'
import {buildTime, parseTimestamp} from '../shared/dates/parse.js'
import {readNames, reportHeader, scalarText} from '../shared/material/header.js'
import {type KnownAuthor, readAuthors} from './authors.js'
import type {Settings} from './options.js'
import type {Place} from './place.js'

export interface Post {
  page: SourcePage
  created: ZonedTime
  updated: ZonedTime | undefined
  authors: KnownAuthor[]
  categories: string[]
  isPinned: boolean
  isDraft: boolean
}

/** Move the posts to their URLs, and give those that are published: pinned ones, then the latest. */
export function readPosts(place: Place, settings: Settings, context: SiteContext): Post[] {
  const known = settings.showsAuthors ? readAuthors(settings.authorsFile, context) : undefined
  const now = buildTime(context.config)
  const posts: Post[] = []
  for (const page of context.files.pages()) {
    if (page === place.index || !place.isPost(page)) continue
    page.isInNav = false
    const post = readPost(page)
    const isPublished = post && move(post) && (settings.showsDrafts || !post.isDraft)
    if (isPublished) posts.push(post)
    else page.status = 'excluded'
  }
  return posts.sort(
    (a, b) => Number(b.isPinned) - Number(a.isPinned) || toInstant(b.created) - toInstant(a.created)
  )

  function readPost(page: SourcePage): Post | undefined {
    const {date, draft, pin} = page.meta
    const dates = isRecord(date) ? date : {created: date}
    const [created, updated] = [dates.created, dates.updated].map(readDate)
    if (!created) return lose(page, 'date', 'invalid-date', dateFault(dates.created))
    if (!updated && dates.updated != null) {
      warn(page, 'date', 'invalid-date', `The post shows no update: ${dateFault(dates.updated)}`)
    }
    const {separator, isRequired} = settings.excerpt
    if (isRequired && !page.body.includes(separator)) {
      warn(page, '', 'missing-excerpt', `\`post_excerpt\` requires \`${separator}\` in each post`)
    }

    const isFuture = settings.isFutureDraft && toInstant(created) > now
    return {
      page,
      created,
      updated,
      authors: authorsOf(page),
      categories: categoriesOf(page),
      isPinned: pin === true,
      isDraft: Boolean(draft ?? isFuture)
    }
  }

  function authorsOf(page: SourcePage): KnownAuthor[] {
    return (known ? readNames(page, 'authors', context) : []).map((id) => {
      const author = known?.get(id)
      if (author) return author
      const reason = `The author \`${id}\` is not in \`${settings.authorsFile}\`, so that id is shown`
      warn(page, 'authors', 'unknown-author', reason)
      return {slug: id, details: {name: id}}
    })
  }

  function categoriesOf(page: SourcePage): string[] {
    const {allowed} = settings.categories
    const names = readNames(page, 'categories', context)
    for (const name of names) {
      if (allowed.size === 0 || allowed.has(name)) continue
      const reason = `The category \`${name}\` is not in \`categories_allowed\``
      warn(page, 'categories', 'unknown-category', reason)
    }
    return names
  }

  function move({page, created, categories}: Post): boolean | undefined {
    const {format, dateFormat, maxCategories, slugify} = settings.url
    const file = page.name
    const path = format({
      categories: categories.slice(0, maxCategories).map(settings.categories.slugify).join('/'),
      date: formatBabel(created, dateFormat, settings.locale),
      file,
      slug: scalarText(page.meta.slug) || slugify(writtenTitle(page) ?? titleOfName(file))
    })
    const outputPath = place.outputPath(`${posix.join('.', path, '.').replace(/\/$/, '')}.md`)
    if (!isSafeOutputPath(outputPath)) {
      return lose(page, 'slug', 'invalid-slug', `its URL \`${path}\` leads out of the site`)
    }
    page.outputPath = outputPath
    return true
  }

  function warn(page: SourcePage, key: string, ruleId: string, reason: string): void {
    reportHeader(page, key, {ruleId, reason}, context)
  }

  function lose(page: SourcePage, key: string, ruleId: string, cause: string): undefined {
    const reason = `The post is left out: ${cause}`
    reportHeader(page, key, {level: 'error', ruleId, reason, loss: 'pages'}, context)
  }
}

function readDate(value: unknown): ZonedTime | undefined {
  const time = parseTimestamp(value)
  return time && {clock: time.clock, offset: time.offset ?? 0}
}

function dateFault(value: unknown): string {
  return value == null
    ? 'its header has no `date`, or is not valid YAML'
    : `${JSON.stringify(value)} is not a date such as 2024-01-31 or 2024-01-31T12:00:00`
}

/** A slug is made before the post is rendered, so its title is the Markdown of the first line. */
function writtenTitle({meta, body}: SourcePage): string | undefined {
  const line = body.trimStart().split('\n', 1)[0]?.trim() ?? ''
  return scalarText(meta.title) ?? (line.startsWith('# ') ? line.replace(/^[# ]+/, '') : undefined)
}
