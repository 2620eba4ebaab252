import type {Blog} from './blog.js'
import type {Context} from './context.js'
import {compare} from './order.js'
import type {GroupKind} from './settings/types.js'
import type {Entry, Group} from './types.js'

export type Groups = Pick<Blog, 'tags' | 'categories' | 'authors'>

/** The tags, categories and authors of the listed articles, each in the order of their slugs. */
export function findGroups(listed: Entry[], {addresses, messages, settings}: Context): Groups {
  const categories = groupBy('CATEGORY', ({category}) => [category])
  return {
    tags: groupBy('TAG', ({tags}) => tags),
    categories: settings.REVERSE_CATEGORY_ORDER ? categories.reverse() : categories,
    authors: groupBy('AUTHOR', ({authors}) =>
      authors.length === 0 && settings.AUTHOR === '' ? [''] : authors
    )
  }

  function groupBy(kind: GroupKind, namesOf: (entry: Entry) => string[]): Group[] {
    const groups = new Map<string, Group>()
    for (const article of listed) {
      for (const name of namesOf(article)) {
        try {
          const slug = addresses.slugifyName[kind](name)
          const group = groups.get(slug) ?? {...addresses.group(kind, name), articles: []}
          groups.set(slug, group)
          // With `Tags: Sea, sea` it is there twice, as in Pelican, so that no page's articles shift.
          group.articles.push(article.path)
        } catch (error) {
          const reason = `The ${kind.toLowerCase()} \`${name}\` gets no page: ${(error as Error).message}`
          messages.warn('invalid-name', reason, article.path)
        }
      }
    }
    return [...groups.values()].sort((a, b) => compare(a.slug, b.slug))
  }
}
