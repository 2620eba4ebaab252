import {inlinePriority, type Leaf, type LeafText, leafSyntax, matchAt} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {imageNode, linkNode} from './nodes.js'
import {type Options, resolveOptions, type Settings} from './options.js'
import {isImage, maxLength, parseTarget, type Wikilink} from './target.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    pymdWikilink: 'pymdWikilink'
  }
}

const brackets = new RegExp(`\\[\\[[^[\\]\\n]{1,${maxLength}}\\]\\]`, 'y')
/** `(/url)`, or `(/url "` for one with a title. */
const resource = new RegExp(`\\([^)\\s]{0,${maxLength}}(?:\\)|[ \\t]["'])`, 'y')

/** An extension for micromark. */
export function wikilinks(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  const rules = {
    name: 'wikilinks',
    ...(settings.extended && {wholeInRow: new RegExp(brackets, 'g')})
  }
  return leafSyntax([link(settings), embed(settings)], rules, 'pymdWikilink')
}

function link(settings: Settings): Leaf {
  return {
    name: 'wikilink',
    priority: inlinePriority.wikilink,
    marker: '[[',
    reader: (scan) => (start) => {
      const {target, end} = read(scan, start, settings) ?? {}
      if (!target || !end) return undefined
      return {
        end,
        build: () =>
          target.label
            ? linkNode(target, scan, [start + 2, end - 2], settings)
            : {type: 'emptyWikilink', value: '', source: target.source}
      }
    }
  }
}

function embed(settings: Settings): Leaf {
  return {
    name: 'wikilinkImage',
    priority: inlinePriority.wikilinkImage,
    marker: '![[',
    reader: (scan) => (start) => {
      const {target, end} = read(scan, start + 1, settings) ?? {}
      if (!target || !end) return undefined
      if (isImage(target)) return {end, build: () => imageNode(target, settings)}
      // On CommonMark, the `!` would open an image and take a bracket from the link.
      return scan.isDialect ? undefined : {end: start + 1, build: () => '!'}
    }
  }
}

function read(
  scan: LeafText,
  start: number,
  {extended}: Settings
): {target: Wikilink; end: number} | undefined {
  if (!matchAt(brackets, scan.text, start)) return undefined
  const end = brackets.lastIndex
  // This is an ordinary link whose text is in brackets. The dialect has taken those already.
  if (!scan.isDialect && matchAt(resource, scan.text, end)) return undefined
  const target = parseTarget(scan.source(start + 2, end - 2), extended)
  return target && {target, end}
}
