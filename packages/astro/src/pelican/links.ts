import {type Feed, titleText} from '@pymd/pelican'
import type {PelicanFeedLink, PelicanLink} from './data.js'

/** `base` ends with a slash. Only the settings can give a scheme that is not the web's. */
export function hrefOf(url: string, base: string): string {
  return /^(?:\/|[a-z]+:)/i.test(url) ? url : base + url
}

export function linkTo(
  target: {name: string; url?: string; outputPath?: string},
  base: string
): PelicanLink {
  const {name, url = '', outputPath} = target
  return {title: titleText(name), href: outputPath ? hrefOf(url, base) : undefined}
}

export function feedLink({format, name, url}: Feed, base: string): PelicanFeedLink {
  return {
    title: `${titleText(name)} (${format === 'rss' ? 'RSS' : 'Atom'})`,
    href: hrefOf(url, base),
    type: `application/${format}+xml`
  }
}
