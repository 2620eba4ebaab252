import type {PageContext, SourcePage} from '@pymd/site'
import {isRecord} from '@pymd/util'
import type {ListItem, RootContent} from 'mdast'
import {titled} from '../../pages/titles.js'
import {scalarText} from '../shared/material/header.js'
import {fitted, headingDepth, inline, link, text} from '../shared/material/nodes.js'
import type {Query} from './markers.js'
import type {Settings} from './options.js'
import type {Tag, TaggedPage} from './tagged.js'

/** The pages under each tag. A tag that only has nested ones is there with none. */
export type Listing = Map<Tag, SourcePage[]>

/** What a list on the page `host` has. That page is never in it. */
export function select(tagged: TaggedPage[], host: SourcePage, query: Query): Listing {
  const {include, exclude, isScoped, showsShadow} = query
  const isIn = (names: Set<unknown>, {lineage}: Tag) => lineage.some(({name}) => names.has(name))
  const folder = isScoped ? host.path.replace(/[^/]*$/, '') : ''
  const listing: Listing = new Map()
  for (const {page, tags} of tagged) {
    if (page === host || !page.path.startsWith(folder)) continue
    if (tags.some((tag) => isIn(exclude, tag))) continue
    for (const tag of tags) {
      if ((tag.isShadow && !showsShadow) || (include.size > 0 && !isIn(include, tag))) continue
      for (const each of tag.lineage) if (!listing.has(each)) listing.set(each, [])
      listing.get(tag)?.push(page)
    }
  }
  return listing
}

/** A heading and a list of links for each tag. The outermost headings have the level `depth`. */
export function listingNodes(
  listing: Listing,
  {depth, hasToc}: {depth: number; hasToc: boolean},
  {listings: {sortTags, sortPages}}: Settings,
  context: PageContext
): RootContent[] {
  const nested = new Map<Tag | undefined, Tag[]>()
  for (const tag of sortTags(listing.keys())) {
    const siblings = nested.get(tag.lineage[1]) ?? []
    nested.set(tag.lineage[1], siblings)
    siblings.push(tag)
  }
  return fitted((nested.get(undefined) ?? []).flatMap(section), context.config)

  function section(tag: Tag): RootContent[] {
    const pages = listing.get(tag) ?? []
    const items = sortPages(
      pages.map((page) => ({page, title: context.titleOf(page), url: page.url}))
    )
    const children = items.map(
      ({page, title}): ListItem => ({
        type: 'listItem',
        spread: false,
        children: [
          {type: 'paragraph', children: [link(context.linkTo(page), titled(title).titleText)]}
        ]
      })
    )
    return [
      {
        type: 'heading',
        depth: headingDepth(depth + tag.lineage.length - 1),
        children: [inline('span', {className: classesOf(tag, context)}, [text(tag.name)])],
        data: {hProperties: {id: tag.id}, isInToc: hasToc}
      },
      ...(children.length > 0 ? [{type: 'list', spread: false, children} as const] : []),
      ...(nested.get(tag) ?? []).flatMap(section)
    ]
  }
}

/** The setting `extra.tags` gives tags a class of their own. */
function classesOf({name, isShadow}: Tag, {config: {settings}}: PageContext): string[] {
  const kinds = isRecord(settings.extra) ? settings.extra.tags : undefined
  const kind = isRecord(kinds) && Object.hasOwn(kinds, name) ? scalarText(kinds[name]) : undefined
  return ['md-tag', ...(isShadow ? ['md-tag-shadow'] : []), ...(kind ? [`md-tag--${kind}`] : [])]
}
