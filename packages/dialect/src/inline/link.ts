import {Finder, inlinePriority} from '@pymd/util'
import type {PhrasingContent, ReferenceType} from 'mdast'
import type {Pair} from './brackets.js'
import {Resources} from './resource.js'
import type {CoreInlineRule, Scan} from './scan.js'

type Kind = 'link' | 'image'

/** What follows a pair of brackets. Without `build`, the range is only passed over. */
interface Found {
  end: number
  build?: (() => PhrasingContent) | undefined
}

type Reader = (scan: Scan, kind: Kind) => (pair: Pair) => Found | undefined

function rule(name: string, priority: number, kind: Kind, reader: Reader): CoreInlineRule {
  const isImage = kind === 'image'
  return {
    name,
    priority,
    marker: isImage ? '![' : '[',
    run(scan) {
      if (reader !== withResource && scan.definitions.size === 0) return
      const {text} = scan
      const read = reader(scan, kind)
      let done = 0
      for (const pair of scan.pairs) {
        if (pair.open < done || (text.charAt(pair.open - 1) === '!') !== isImage) continue
        const found = read(pair)
        if (found?.build) scan.claim(pair.open - (isImage ? 1 : 0), found.end, found.build)
        done = found?.end ?? done
      }
    }
  }
}

const fullReference: Reader = (scan, kind) => {
  const closers = new Finder(scan.text, ']')
  return (pair) => {
    const open = pair.close + (/\s/.test(scan.text.charAt(pair.close + 1)) ? 2 : 1)
    const close = scan.text.charAt(open) === '[' ? closers.next(open) : -1
    if (close === -1) return undefined
    const isCollapsed = close === open + 1
    const label = isCollapsed ? pair : {open, close}
    return {
      end: close + 1,
      build: reference(scan, kind, pair, label, isCollapsed ? 'collapsed' : 'full')
    }
  }
}

const shortReference: Reader = (scan, kind) => (pair) => ({
  end: pair.close + 1,
  build: reference(scan, kind, pair, pair, 'shortcut')
})

function reference(
  scan: Scan,
  kind: Kind,
  {open, close}: Pair,
  named: Pair,
  referenceType: ReferenceType
): Found['build'] {
  const label = scan.text.slice(named.open + 1, named.close)
  const identifier = label.toLowerCase().replace(/\s+/g, ' ')
  if (!scan.definitions.has(identifier)) return undefined
  return () =>
    kind === 'image'
      ? {type: 'imageReference', identifier, label, referenceType, alt: scan.plain(open + 1, close)}
      : {
          type: 'linkReference',
          identifier,
          label,
          referenceType,
          children: scan.linkChildren(open + 1, close)
        }
}

const withResource: Reader = (scan, kind) => {
  const resources = new Resources(scan.text)
  return ({open, close}) => {
    const resource = resources.at(close + 1)
    if (!resource) return undefined

    const {destination, end} = resource
    const build = (): PhrasingContent => {
      const title = resource.title ? cleanTitle(scan.plain(...resource.title)) : null
      const url = scan.plain(...destination).trim()
      return kind === 'image'
        ? {type: 'image', title, url, alt: scan.plain(open + 1, close)}
        : {type: 'link', title, url, children: scan.linkChildren(open + 1, close)}
    }
    return {end, build}
  }
}

function cleanTitle(title: string): string {
  return title
    .trim()
    .replace(/^(["'])(.*)\1$/s, '$2')
    .replace(/[\t\n]/g, ' ')
}

export const linkRules: CoreInlineRule[] = [
  rule('reference', inlinePriority.linkReference, 'link', fullReference),
  rule('link', inlinePriority.link, 'link', withResource),
  rule('image_link', inlinePriority.image, 'image', withResource),
  rule('image_reference', inlinePriority.imageReference, 'image', fullReference),
  rule('short_reference', inlinePriority.shortLinkReference, 'link', shortReference),
  rule('short_image_ref', inlinePriority.shortImageReference, 'image', shortReference)
]
