import type {LeafText} from '@pymd/util'
import type {Image, Link} from 'mdast'
import type {Settings} from './options.js'
import type {Wikilink} from './target.js'
import {imageUrl, provisionalUrl} from './url.js'

/** `start` and `end` are those of what stands between the brackets. */
export function linkNode(
  wikilink: Wikilink,
  scan: LeafText,
  [start, end]: [number, number],
  settings: Settings
): Link {
  const {label, page, source} = wikilink
  const at = start + source.lastIndexOf(label)
  // The reference reads a name as Markdown. Signs that it does not allow in one stay as they are.
  const children =
    label === page && at >= start && !/[!"$%'-,:-@^~]/.test(label)
      ? scan.children(at, at + label.length)
      : [scan.place({type: 'text', value: label}, start, end)]
  const url = provisionalUrl(wikilink, settings)
  return {type: 'link', title: null, url, children, data: {wikilink}}
}

/** A label such as `300` or `300x200` is a size, as in Obsidian. */
export function imageNode(wikilink: Wikilink, settings: Settings): Image {
  const [, width, height] = /^(\d+)(?:x(\d+))?$/.exec(wikilink.label) ?? []
  const hProperties = {width: Number(width), ...(height && {height: Number(height)})}
  return {
    type: 'image',
    title: null,
    url: imageUrl(wikilink, settings) ?? '',
    alt: width ? wikilink.page : wikilink.label,
    data: width ? {wikilink, hProperties} : {wikilink}
  }
}
