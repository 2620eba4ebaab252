import type {Entry, PageData, PageLink} from '@pymd/astro'
import {decodeReferences, encodeCharacter, isRecord, type PymdData, type TocToken} from '@pymd/util'
import type {PageHeading} from '../features/headings/markup.js'
import {lists} from './settings.js'

export interface EntrySettings {
  /** What follows a page's title in `<title>`. */
  titleSuffix: string
  /** Whether the previous and next pages are those of MkDocs' navigation. */
  followsNav: boolean
}

/** The id from which Starlight makes the page's old URL. It drops one last `index`. */
export function entryId({slug}: PageData): string {
  return slug?.replace(/(?<=^|\/)index$/, 'index/index') ?? 'index'
}

/**
 * A page with Starlight's front matter. Its own keys do not pass, since `template`, `hero` or
 * `draft` meant something else in MkDocs, but for those under `starlight`.
 */
export function toEntry(entry: Entry<PageData>, {titleSuffix, followsNav}: EntrySettings): Entry {
  const {title, description, editUrl, href, meta, previous, next} = entry.data
  const {html = '', metadata} = entry.rendered ?? {}
  const {pymd, pymdHeading} = (metadata?.frontmatter ?? {}) as {
    pymd?: PymdData
    pymdHeading?: PageHeading
  }
  const data = {
    title: pymdHeading?.text || title,
    // MkDocs names a page in the browser's tab as in the navigation, whatever its heading says.
    head: [{tag: 'title', content: (title + titleSuffix).replace(/[&<]/g, encodeCharacter)}],
    description,
    editUrl: editUrl && URL.canParse(editUrl) ? editUrl : true,
    ...(followsNav && {prev: toPagination(previous), next: toPagination(next)}),
    ...(lists(meta.hide, 'footer') && {prev: false, next: false}),
    ...(lists(meta.hide, 'toc') && {tableOfContents: false}),
    pagefind: !(isRecord(meta.search) && meta.search.exclude),
    meta,
    ...(isRecord(meta.starlight) && meta.starlight)
  }

  // The table of contents has what MkDocs' had: `toc_depth` and `data-toc-label` count.
  const names = new Map(flatten(pymd?.tocTokens ?? []).map(({id, name}) => [id, name]))
  const headings = (metadata?.headings ?? []).flatMap((heading) => {
    const name = names.get(heading.slug)
    return name ? [{...heading, text: decodeReferences(name)}] : []
  })
  const frontmatter = {
    ...metadata?.frontmatter,
    pymdHref: href,
    ...(lists(meta.hide, 'navigation') && {pymdHidesNav: true}),
    ...(lists(meta.hide, 'path') && {pymdHidesPath: true})
  }
  return {...entry, data, rendered: {html, metadata: {...metadata, frontmatter, headings}}}
}

function toPagination(page: PageLink | undefined): {label: string; link: string} | false {
  return page ? {label: page.title, link: page.href} : false
}

function flatten(tokens: TocToken[]): TocToken[] {
  return tokens.flatMap((token) => [token, ...flatten(token.children)])
}
