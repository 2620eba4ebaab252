// One post in a list. The classes are Material's, so that a site's own styles still apply.
import type {Author, PageContext, Post as PostDetails} from '@pymd/site'
import {eachNode} from '@pymd/util'
import type {Heading, Paragraph, PhrasingContent, RootContent} from 'mdast'
import {titled} from '../../pages/titles.js'
import {relativeUrl} from '../../urls.js'
import {block, headingDepth, inline, link, text} from '../shared/material/nodes.js'
import {fileAt, isRelative} from './authors.js'
import type {Excerpt} from './excerpt.js'
import type {Lists} from './lists.js'
import type {Settings} from './options.js'
import type {Post} from './posts.js'
import {relink} from './relink.js'

export interface EntryContext {
  settings: Settings
  lists: Lists
  hasToc: boolean
  context: PageContext
}

export function postEntry(post: Post, excerpt: Excerpt, around: EntryContext): RootContent {
  const {context, settings, hasToc} = around
  const nodes = structuredClone(excerpt.nodes)
  relink(nodes, post.page, context)
  const url = context.linkTo(post.page)
  const title = takeTitle(nodes) ?? [text(titled(context.titleOf(post.page)).titleText)]
  eachNode({type: 'root', children: nodes}, (node) => {
    if (node.type !== 'heading') return
    node.depth = headingDepth(Math.max(node.depth + 1, 3))
    node.data = {...node.data, isInToc: false}
  })

  const heading: Heading = {
    type: 'heading',
    depth: 2,
    children: linkTitle(title, url),
    data: {isInToc: hasToc}
  }
  const more = paragraph('md-post__action', [link(url, settings.words.more)])
  return block('article', {className: ['md-post', 'md-post--excerpt']}, [
    heading,
    paragraph('md-post__meta', facts(post, around)),
    block('div', {className: ['md-post__content']}, nodes),
    ...(excerpt.hasMore ? [more] : [])
  ])
}

/** Take out the post's own title, if it starts with one. */
function takeTitle(nodes: RootContent[]): PhrasingContent[] | undefined {
  const index = nodes.findIndex((node) => node.type !== 'html' && node.type !== 'paragraph')
  const node = nodes[index]
  if (node?.type !== 'heading' || node.depth !== 1) return undefined
  nodes.splice(index, 1)
  return node.children
}

function linkTitle(title: PhrasingContent[], url: string): PhrasingContent[] {
  const children = title.flatMap((node) => (node.type === 'link' ? node.children : node))
  // An attribute list counts only at the very end of a heading.
  const last = children.at(-1)
  const [attributes] = (last?.type === 'text' && / \{[^{}]*\} *$/.exec(last.value)) || []
  if (attributes && last?.type === 'text') last.value = last.value.slice(0, -attributes.length)
  return [{type: 'link', url, children}, ...(attributes ? [text(attributes)] : [])]
}

function facts(post: Post, {settings, lists, context}: EntryContext): PhrasingContent[] {
  const {created, readingTime, isDraft, isPinned} = post.page.details.post as PostDetails
  const {maxAuthors, maxCategories} = settings.excerpt
  const authors = post.authors.slice(0, maxAuthors).map((author) => {
    const {name, url} = author.details
    const profile = lists.ofAuthor(author)
    const target = profile ? context.linkTo(profile) : url && urlFrom(url, context)
    const children = [
      ...avatarOf(author.details, context),
      target ? link(target, name) : text(name)
    ]
    return inline('span', {className: ['md-author']}, children)
  })
  const categories = post.categories.slice(0, maxCategories).flatMap((name) => {
    const page = lists.ofCategory(name)
    return [text(', '), page ? link(context.linkTo(page), name) : text(name)]
  })

  const items = [
    isPinned && inline('span', {className: ['md-pin'], role: 'img', ariaLabel: 'Pinned'}, []),
    isDraft && inline('span', {className: ['md-draft']}, [text('Draft')]),
    ...authors,
    inline('time', {dateTime: created.iso}, [text(created.text)]),
    categories.length > 0 &&
      inline('span', {className: ['md-post__categories']}, categories.slice(1)),
    readingTime && inline('span', {className: ['md-post__readtime']}, [text(readingTime.text)])
  ]
  const shown = items.filter((item) => typeof item === 'object')
  return shown.flatMap((item, index) =>
    index === 0 ? [item] : [text(isPinned && index === 1 ? ' ' : ' · '), item]
  )
}

function avatarOf({avatar}: Author, context: PageContext): PhrasingContent[] {
  if (!avatar) return []
  const data = {hProperties: {width: 24, height: 24, loading: 'lazy'}, isQuoted: true}
  return [{type: 'image', url: urlFrom(avatar, context), alt: '', data}, text(' ')]
}

/** The authors' file gives URLs from the site's root. */
function urlFrom(url: string, context: PageContext): string {
  const file = fileAt(url, context)
  if (file) return context.linkTo(file)
  return isRelative(url) ? relativeUrl(context.page.url, url) : url
}

function paragraph(className: string, children: PhrasingContent[]): Paragraph {
  return {type: 'paragraph', children, data: {hProperties: {className: [className]}}}
}
