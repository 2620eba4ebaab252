import type {NavNode, SourcePage} from '@pymd/site'
import {titled} from '../pages/titles.js'
import type {NavItem, Page, PageLink} from '../types.js'
import {splitUrl} from '../urls.js'
import {eachNavNode} from './walk.js'

type PageOf = (source: SourcePage) => Page

/** The navigation as plain data. With a sanitizer, it is as safe as the pages. */
export function toNav(nav: NavNode[], pageOf: PageOf, isSanitized: boolean): NavItem[] {
  return nav.map((node): NavItem => {
    if (node.type === 'page') return {type: 'page', ...linkTo(pageOf(node.page))}
    if (node.type === 'section') {
      const page = node.page && pageOf(node.page)
      return {
        type: 'section',
        ...titled(node.title, isSanitized),
        ...(page && {url: page.url, path: page.path}),
        children: toNav(node.children, pageOf, isSanitized)
      }
    }
    const {isExternal, path} = splitUrl(node.url)
    const isSafe = !isExternal || /^(?:https?:|ftp:|mailto:|tel:|\/\/)/i.test(path)
    const url = isSanitized && !(isSafe && !/\p{Cc}/u.test(path)) ? '#' : node.url
    const title =
      node.title === null ? {title: null, titleText: url} : titled(node.title, isSanitized)
    return {type: 'link', ...title, url, isExternal}
  })
}

/** Tell each page of its neighbours. One that is listed twice has those of its last place. */
export function linkNeighbours(nav: NavNode[], pageOf: PageOf): void {
  const pages: Page[] = []
  eachNavNode(nav, (node) => {
    if (node.type !== 'link' && node.page) pages.push(pageOf(node.page))
  })
  for (const [page, index] of new Map(pages.map((page, index) => [page, index]))) {
    const [previous, next] = [pages[index - 1], pages[index + 1]]
    if (previous) page.previous = linkTo(previous)
    if (next) page.next = linkTo(next)
  }
}

function linkTo({title, titleText, url, path}: Page): PageLink {
  return {title, titleText, url, path}
}
