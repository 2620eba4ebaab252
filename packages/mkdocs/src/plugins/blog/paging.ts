import type {PageContext} from '@pymd/site'
import type {PhrasingContent, RootContent} from 'mdast'
import {inline, link, text} from '../shared/material/nodes.js'
import type {PostList} from './lists.js'

/** The links to a list's other pages, in the format of Python's `paginate`. Pages count from 1. */
export function pagingLinks(
  {pages, posts, perPage}: PostList,
  current: number,
  format: string,
  context: PageContext
): RootContent {
  const last = pages.length
  const numbers: Record<string, number> = {
    first_page: 1,
    last_page: last,
    page: current,
    page_count: last,
    items_per_page: Math.min(perPage, Math.max(posts.length, 1)),
    first_item: Math.min(current === 1 ? 1 : (current - 1) * perPage + 1, posts.length),
    last_item: Math.min(current * perPage, posts.length),
    item_count: posts.length
  }
  const arrows: Record<string, [number, string]> = {
    link_first: [1, '«'],
    link_previous: [current - 1, '‹'],
    link_next: [current + 1, '›'],
    link_last: [last, '»']
  }

  const children = format.split(/(~\d+~|\$\w+|\$\{\w+\})/).flatMap((piece, index) => {
    if (index % 2 === 0) return piece ? [text(piece)] : []
    const name = piece.replace(/\W/g, '')
    if (piece.startsWith('~')) return range(Number(name))
    if (Object.hasOwn(numbers, name)) return [text(String(numbers[name]))]
    const arrow = Object.hasOwn(arrows, name) ? arrows[name] : undefined
    return arrow ? (arrow[0] === current ? [] : linkTo(...arrow)) : [text(piece)]
  })
  const data = {hName: 'nav', hProperties: {className: ['md-pagination']}}
  return {type: 'paragraph', children, data}

  /** The first and the last page, and those near the current one. */
  function range(radius: number): PhrasingContent[] {
    const [from, to] = [Math.max(1, current - radius), Math.min(last, current + radius)]
    const near = Array.from({length: to - from + 1}, (_, index) => from + index)
    const shown = [...new Set([1, ...near, last])]
    const items = shown.flatMap((number, index) => {
      const isAfterGap = number - (shown[index - 1] ?? 0) > 1
      const dots = inline('span', {className: ['md-pagination__dots']}, [text('…')])
      return [...(isAfterGap ? [dots] : []), ...linkTo(number, String(number))]
    })
    return items.flatMap((item) => [text(' '), item]).slice(1)
  }

  function linkTo(number: number, label: string): PhrasingContent[] {
    const page = pages[number - 1]
    if (!page) return []
    if (number === current) {
      const properties = {className: ['md-pagination__current'], ariaCurrent: 'page'}
      return [inline('span', properties, [text(label)])]
    }
    const rel = number === current - 1 ? ['prev'] : number === current + 1 ? ['next'] : undefined
    return [link(context.linkTo(page), label, {className: ['md-pagination__link'], rel})]
  }
}
