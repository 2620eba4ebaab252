import type {PageContext, SitePlugin, SourcePage} from '@pymd/site'
import type {RootContent} from 'mdast'
import {titled} from '../../pages/titles.js'
import {fitted, text} from '../shared/material/nodes.js'
import {describePosts} from './details.js'
import {postEntry} from './entry.js'
import {type Excerpt, excerptOf} from './excerpt.js'
import {type Lists, makeLists, type PostList} from './lists.js'
import {addSections, titlesIn, withoutTitles} from './nav.js'
import {readOptions, type Settings} from './options.js'
import {pagingLinks} from './paging.js'
import {blogFolders, findPlace} from './place.js'
import {type Post, readPosts} from './posts.js'
import {relink} from './relink.js'

/** Material's blog: posts at dated URLs, and lists of them by date, category and author. */
export function blog(): SitePlugin {
  let settings: Settings
  let loaded: {index: SourcePage; posts: Post[]; lists: Lists} | undefined
  const listPages = new Map<SourcePage, {list: PostList; number: number}>()
  // A post stands in several lists, and is parsed once for all of them.
  const excerpts = new Map<Post, Excerpt>()

  return {
    name: 'blog',
    // Other plugins first pick each language's files, and build the navigation.
    priority: {files: -200, nav: -50, tree: -50},

    config(_, context) {
      settings = readOptions(context)
      blogFolders(context).add(settings.blogDir)
    },

    files(files, context) {
      const place = findPlace(settings, context)
      if (!place) return
      const posts = readPosts(place, settings, context)
      for (const file of files.all()) place.moveMedia(file)
      const lists = makeLists(posts, place, settings, context)
      loaded = {index: place.index, posts, lists}
      for (const list of lists.all) {
        for (const [at, page] of list.pages.entries()) listPages.set(page, {list, number: at + 1})
      }

      const {settings: site, language} = context.config
      // With languages, Material's blog does not run, and so leaves those titles alone.
      if (!site.nav || language) return
      const own = new Set([...listPages.keys(), ...posts.map(({page}) => page)])
      site.nav = withoutTitles(site.nav, own, files)
    },

    nav(nav, context) {
      if (!loaded) return nav
      const {index, posts, lists} = loaded
      const titles = titlesIn(nav)
      for (const [page, {list}] of listPages) {
        const [first] = list.pages
        if (page === first) continue
        page.title = titles.get(first) ?? context.titleOf(first)
        page.meta = {...first.meta}
      }
      addSections(nav, index, lists, settings.blogDir === '.')
      describePosts(posts, index, lists, settings, context)
      return nav
    },

    tree(tree, context) {
      const found = listPages.get(context.page)
      // An introduction that is repeated must come without its posts.
      if (!found || context.purpose === 'title' || context.purpose === 'tree') return
      const {list, number} = found
      const {format, showsForOnePage} = settings.paging
      const isPaged = list.pages.length > 1 || (showsForOnePage && Number.isFinite(list.perPage))
      const added = [
        ...entries(list, number, context),
        ...(isPaged ? [pagingLinks(list, number, format, context)] : [])
      ]
      tree.children = [
        ...(number > 1 ? introduction(list, context) : []),
        ...tree.children,
        ...fitted(added, context.config)
      ]
    }
  }

  function introduction({pages: [first]}: PostList, context: PageContext): RootContent[] {
    if (!settings.paging.keepsContent) {
      const title = titled(context.titleOf(context.page)).titleText
      return [{type: 'heading', depth: 1, children: [text(title)]}]
    }
    const {children} = context.treeOf(first)
    relink(children, first, context)
    return children
  }

  function entries(list: PostList, number: number, context: PageContext): RootContent[] {
    const {posts, perPage, hasToc} = list
    const around = {settings, lists: loaded?.lists as Lists, hasToc, context}
    return posts.slice(number > 1 ? (number - 1) * perPage : 0, number * perPage).map((post) => {
      const excerpt =
        excerpts.get(post) ?? excerptOf(post.page, settings.excerpt.separator, context)
      excerpts.set(post, excerpt)
      return postEntry(post, excerpt, around)
    })
  }
}
