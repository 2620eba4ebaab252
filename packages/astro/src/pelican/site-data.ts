import {type Blog, titleText} from '@pymd/pelican'
import type {PelicanSiteData} from './data.js'
import {feedLink, hrefOf, linkTo} from './links.js'

export function siteData(blog: Blog, base: string): PelicanSiteData {
  const {categories, lists, pages, settings} = blog
  const {DISPLAY_CATEGORIES_ON_MENU = true, DISPLAY_PAGES_ON_MENU = true, MENUITEMS} = settings
  const {MARKDOWN: _, ...plain} = settings
  const items = (Array.isArray(MENUITEMS) ? MENUITEMS : []).filter(Array.isArray)
  const onMenu = [
    ...(DISPLAY_PAGES_ON_MENU ? pages.filter(({listed}) => listed) : []).map((page) => ({
      ...page,
      name: page.title
    })),
    ...(DISPLAY_CATEGORIES_ON_MENU ? categories : [])
  ]
  const overviews = lists.filter(
    ({type, pagination}) =>
      /^(?:archives|tags|categories|authors)$/.test(type) && !pagination?.previous
  )
  return {
    title: titleText(settings.SITENAME),
    subtitle: settings.SITESUBTITLE ? titleText(String(settings.SITESUBTITLE)) : undefined,
    href: base,
    lang: settings.DEFAULT_LANG,
    menu: [
      ...items.map(([title, url]) => ({
        title: titleText(String(title)),
        href: hrefOf(String(url), base)
      })),
      ...onMenu.filter(({outputPath}) => outputPath).map((item) => linkTo(item, base))
    ],
    overviews: overviews.map((list) => linkTo(list, base)),
    feeds: blog.feeds.filter(({type}) => type === 'all').map((feed) => feedLink(feed, base)),
    settings: JSON.parse(JSON.stringify(plain))
  }
}
