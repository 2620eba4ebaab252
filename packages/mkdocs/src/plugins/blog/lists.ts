import {isSafeOutputPath, type SiteContext, type SourcePage} from '@pymd/site'
import {formatBabel} from '../shared/dates/babel.js'
import type {KnownAuthor} from './authors.js'
import type {ListSettings, Settings} from './options.js'
import type {Place} from './place.js'
import type {Post} from './posts.js'

/** The posts of the blog, or of a year, a category or an author. */
export interface PostList extends ListSettings {
  name: string
  posts: Post[]
  /** The pages that they are spread over. */
  pages: [SourcePage, ...SourcePage[]]
}

export interface Lists {
  all: PostList[]
  /** The sections for the navigation. */
  sections: Array<{title: string; lists: PostList[]}>
  ofCategory(name: string): SourcePage | undefined
  ofAuthor(author: KnownAuthor): SourcePage | undefined
}

/** A list's name, and its path from `blog_dir` without an ending. */
type Key = [name: string, path: string]

/** Sort the posts into lists, and add the pages for those. */
export function makeLists(
  posts: Post[],
  place: Place,
  settings: Settings,
  {files, report}: SiteContext
): Lists {
  const {archive, categories, profiles, locale} = settings
  const dateKey = ({created}: Post): Key => [
    formatBabel(created, archive.dateFormat, locale),
    archive.urlFormat({date: formatBabel(created, archive.urlDateFormat, locale)})
  ]
  const categoryKey = (name: string): Key => [
    name,
    categories.urlFormat({slug: categories.slugify(name)})
  ]
  const authorKey = ({slug, details: {name}}: KnownAuthor): Key => [
    name,
    profiles.urlFormat({slug, name})
  ]

  const written = new Map(files.pages().map((page) => [page.outputPath, page]))
  const index: PostList = {...settings.index, name: '', posts, pages: [place.index]}
  addFurtherPages(index, '', '/index.md')
  const byDate = group(archive, (post) => [dateKey(post)])
  const byCategory = group(categories, (post) => post.categories.map(categoryKey))
  const byAuthor = group(profiles, (post) => post.authors.map(authorKey))
  const sections = [
    {title: archive.name, lists: [...byDate.values()]},
    {title: categories.name, lists: categories.sort(byCategory.values())},
    {title: profiles.name, lists: [...byAuthor.values()]}
    // Material has an archive even before the first post.
  ].filter(({lists}, at) => lists.length > 0 || (at === 0 && archive.isOn))

  return {
    all: [index, ...sections.flatMap(({lists}) => lists)],
    sections,
    ofCategory: (name) => byCategory.get(categoryKey(name)[1])?.pages[0],
    ofAuthor: (author) => byAuthor.get(authorKey(author)[1])?.pages[0]
  }

  function group(
    {isOn, perPage, hasToc}: ListSettings & {isOn: boolean},
    keysOf: (post: Post) => Key[]
  ): Map<string, PostList> {
    const lists = new Map<string, PostList>()
    for (const post of isOn ? posts : []) {
      for (const [name, path] of keysOf(post)) {
        const list = lists.get(path)
        if (list && list.posts.at(-1) !== post) list.posts.push(post)
        const page = list ? undefined : pageAt(`${path}.md`, `# ${name}\n`)
        if (page) lists.set(path, {name, perPage, hasToc, posts: [post], pages: [page]})
      }
    }
    for (const [path, list] of lists) addFurtherPages(list, path, '.md')
    return lists
  }

  function addFurtherPages({posts, perPage, pages}: PostList, path: string, ending: string): void {
    for (let number = 2; (number - 1) * perPage < posts.length; number++) {
      const step = settings.paging.urlFormat({page: String(number)})
      const page = pageAt(`${path}/${step}${ending}`, '')
      if (page) pages.push(page)
    }
  }

  /** A page that the site has at a list's path is that list's introduction. */
  function pageAt(path: string, text: string): SourcePage | undefined {
    const outputPath = place.outputPath(path)
    if (!isSafeOutputPath(outputPath)) {
      const reason = `The list of posts at \`${path}\` is left out, since that leads out of the site`
      report({ruleId: 'outside-output', reason, loss: 'pages'})
      return undefined
    }
    const page =
      written.get(outputPath) ?? files.addPage({path: place.sourcePath(path), outputPath, text})
    page.isInNav = false
    return page
  }
}
