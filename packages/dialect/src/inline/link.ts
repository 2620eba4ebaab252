import {Finder} from '@pymd/util'
import type {PhrasingContent, ReferenceType} from 'mdast'
import type {Parser} from '../block/contract.js'
import {type Pair, pairBrackets} from './brackets.js'
import {Resources} from './resource.js'
import type {CoreInlineRule, Scan} from './scan.js'

type Kind = 'link' | 'image'

/** What follows a pair of brackets. Without `build`, the range is only passed over. */
interface Found {
  end: number
  build?: (() => PhrasingContent) | undefined
}

type Reader = (scan: Scan, kind: Kind) => (pair: Pair) => Found | undefined

export function linkRules(parser: Parser): CoreInlineRule[] {
  // Most passes leave the text as it was.
  let paired = {text: '', pairs: [] as Pair[]}

  const rule = (name: string, priority: number, kind: Kind, reader: Reader): CoreInlineRule => ({
    name,
    priority,
    marker: kind === 'image' ? '![' : '[',
    run(scan) {
      const {text} = scan
      if (paired.text !== text) paired = {text, pairs: pairBrackets(text, parser.limits)}
      const read = reader(scan, kind)
      let done = 0
      for (const pair of paired.pairs) {
        if (pair.open < done || (text[pair.open - 1] === '!') !== (kind === 'image')) continue
        const found = read(pair)
        if (found?.build) scan.claim(pair.open - (kind === 'image' ? 1 : 0), found.end, found.build)
        done = found?.end ?? done
      }
    }
  })

  const fullReference: Reader = (scan, kind) => {
    const closers = new Finder(scan.text, ']')
    return (pair) => {
      const open = pair.close + (/\s/.test(scan.text.charAt(pair.close + 1)) ? 2 : 1)
      const close = scan.text[open] === '[' ? closers.next(open) : -1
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
    pair: Pair,
    named: Pair,
    referenceType: ReferenceType
  ) {
    const label = scan.text.slice(named.open + 1, named.close)
    const identifier = label.toLowerCase().replace(/\s+/g, ' ')
    if (!parser.definitions.has(identifier)) return undefined
    const fields = {identifier, label, referenceType}
    return (): PhrasingContent =>
      kind === 'image'
        ? {type: 'imageReference', ...fields, alt: scan.plain(pair.open + 1, pair.close)}
        : {type: 'linkReference', ...fields, children: scan.linkChildren(pair.open + 1, pair.close)}
  }

  const hasDefinitions = parser.definitions.size > 0
  const references = [
    rule('reference', 170, 'link', fullReference),
    rule('image_reference', 140, 'image', fullReference),
    rule('short_reference', 130, 'link', shortReference),
    rule('short_image_ref', 125, 'image', shortReference)
  ]
  return [
    rule('link', 160, 'link', withResource),
    rule('image_link', 150, 'image', withResource),
    ...(hasDefinitions ? references : [])
  ]
}

const withResource: Reader = (scan, kind) => {
  const resources = new Resources(scan.text)
  return ({open, close}) => {
    const resource = resources.at(close + 1)
    if (!resource) return undefined

    const {destination, title, end} = resource
    const build = (): PhrasingContent => {
      const fields = {
        title: title ? cleanTitle(scan.plain(...title)) : null,
        url: scan.plain(...destination).trim()
      }
      return kind === 'image'
        ? {type: 'image', ...fields, alt: scan.plain(open + 1, close)}
        : {type: 'link', ...fields, children: scan.linkChildren(open + 1, close)}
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
