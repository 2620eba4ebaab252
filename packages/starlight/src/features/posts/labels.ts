import type {PageData} from '@pymd/astro'
import {element} from '@pymd/util'
import type {Element, Properties} from 'hast'

export type Details = NonNullable<PageData['details']>
type Label = NonNullable<Details['tags']>[number]

/** A URL in a page's details starts at the site's root, unless it is absolute. */
export function hrefOf(url: string, base: string): string {
  return url.startsWith('/') || URL.canParse(url) ? url : base + url
}

/** A link, or only the name if it leads nowhere. */
export function labelElement({name, url}: Label, base: string, properties?: Properties): Element {
  return url === undefined
    ? element('span', {...properties}, [name])
    : element('a', {...properties, href: hrefOf(url, base)}, [name])
}
