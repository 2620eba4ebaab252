import {type Leaf, leafSyntax, matchAt} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {type Options, resolveOptions, type Settings} from './options.js'
import {linkNode, maxLength, parseTarget} from './target.js'
import {provisionalUrl} from './url.js'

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
  return leafSyntax([wikilink(resolveOptions(options))], {name: 'wikilinks'}, 'pymdWikilink')
}

function wikilink(settings: Settings): Leaf {
  return {
    name: 'wikilink',
    priority: 75,
    marker: '[[',
    reader: (scan) => (start) => {
      if (!matchAt(brackets, scan.text, start)) return undefined
      const end = brackets.lastIndex
      // This is an ordinary link whose text is in brackets. The dialect has taken those already.
      if (!scan.isDialect && matchAt(resource, scan.text, end)) return undefined
      const target = parseTarget(scan.source(start + 2, end - 2), settings.extended)
      if (!target) return undefined

      return {
        end,
        build() {
          const {label, page, source} = target
          // The reference drops `[[ ]]`.
          if (!label) return ''
          const at = start + 2 + source.lastIndexOf(label)
          const children =
            label === page
              ? scan.children(at, at + label.length)
              : [scan.place({type: 'text', value: label}, start + 2, end - 2)]
          return linkNode(target, provisionalUrl(target, settings), children)
        }
      }
    }
  }
}
