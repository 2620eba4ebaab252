import {formatDate, inZone, parseDate} from '@pymd/site/dates'
import type {Context} from './context.js'
import type {Groups} from './groups.js'
import {paginate} from './pagination.js'
import type {Entry, List} from './types.js'

const overviews = ['index', 'tags', 'categories', 'authors', 'archives'] as const
const periods = [
  ['YEAR_ARCHIVE', '%Y'],
  ['MONTH_ARCHIVE', '%B %Y'],
  ['DAY_ARCHIVE', '%-d %B %Y']
] as const

const pathsOf = (articles: Entry[]): string[] => articles.map(({path}) => path)
const upper = <Text extends string>(text: Text) => text.toUpperCase() as Uppercase<Text>

/** Every page of every list that Pelican writes. `listed` are the articles, in their order. */
export function makeLists(listed: Entry[], groups: Groups, context: Context): List[] {
  const {addresses, messages, settings} = context
  const direction = settings.NEWEST_FIRST_ARCHIVES ? -1 : 1
  const byDate = listed.toSorted(
    (a, b) => direction * (Date.parse(a.date ?? '') - Date.parse(b.date ?? ''))
  )
  const lists: List[] = []

  /** A list whose address cannot be made is a warning at the setting, and the others stay. */
  function add(setting: string, make: () => List): void {
    try {
      const list = make()
      if (list.outputPath) lists.push(...paginate(list, settings).filter((page) => page.outputPath))
    } catch (error) {
      messages.atSetting(
        setting,
        'invalid-setting',
        `A list is left out: ${(error as Error).message}`
      )
    }
  }

  for (const type of overviews.filter((name) => settings.DIRECT_TEMPLATES.includes(name))) {
    const name = type === 'index' ? settings.SITENAME : type.replace(/^./, upper)
    const articles = pathsOf(type === 'archives' ? byDate : listed)
    add(`${upper(type)}_SAVE_AS`, () => ({
      type,
      name,
      ...addresses.locate(upper(type), {}),
      articles
    }))
  }

  const kinds = [
    ['tag', groups.tags],
    ['category', groups.categories],
    ['author', groups.authors]
  ] as const
  for (const [type, all] of kinds) {
    for (const {name, url, outputPath, articles} of all) {
      add('PAGINATION_PATTERNS', () => ({type, name, url, outputPath, articles}))
    }
  }

  for (const [index, [kind, format]] of periods.entries()) {
    if (!settings[`${kind}_SAVE_AS`]) continue
    const byPeriod = new Map<string, Entry[]>()
    for (const article of byDate) {
      const key = article.date?.slice(0, 4 + 3 * index) ?? ''
      if (!byPeriod.get(key)?.push(article)) byPeriod.set(key, [article])
    }
    for (const [key, articles] of byPeriod) {
      const date = inZone(parseDate(articles[0]?.date ?? ''), settings.TIMEZONE)
      add(`${kind}_SAVE_AS`, () => {
        const {url, outputPath} = addresses.locate(kind, {}, {date})
        const name = formatDate(date, format, addresses.locale)
        const period = key.split('-').map(Number)
        // Pelican needs no URL for these pages, so most blogs set none.
        return {
          type: 'period',
          name,
          url: url || outputPath,
          outputPath,
          articles: pathsOf(articles),
          period
        }
      })
    }
  }

  const isOverview = ({type}: List): boolean => /^(?:tags|categories|authors)$/.test(type)
  return lists.map((list) => (isOverview(list) ? {...list, articles: []} : list))
}
