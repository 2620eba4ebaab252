import {
  type ContainerOpening,
  checkLimit,
  countSpaces,
  indentedContainer,
  openingTokenizer
} from '@pymd/util'
import type {ListItem} from 'mdast'
import {constants, types} from 'micromark-util-symbol'
import type {Construct, Extension, TokenizeContext} from 'micromark-util-types'
import type {BlockKind} from '../blocks/core/kind.js'
import {blockSyntax, indentOf} from '../blocks/core/syntax.js'
import type {ListBlock} from './nodes.js'
import {type Options, resolveOptions} from './options.js'
import {FancyStyle} from './style.js'

const letters = 'abcdefghijklmnopqrstuvwxyz'

/** An extension for micromark. On CommonMark, items with digits stay micromark's own. */
export function fancylists(options?: Readonly<Options> | null): Extension {
  const style = new FancyStyle(resolveOptions(options))
  const item = itemConstruct(style)
  const document: Extension['document'] = {}
  for (const start of `#${letters}${letters.toUpperCase()}`) document[start.charCodeAt(0)] = item

  return {...blockSyntax({name: 'fancylists', listStyle: style}, [listBlock(style)]), document}
}

/** `/// fancylists | start=3 type=a` says how to read the list in it. */
function listBlock(style: FancyStyle): BlockKind {
  return {
    name: 'fancylists',
    create({argument}) {
      if (!argument) return undefined
      const node: ListBlock = {type: 'listBlock', numbering: '1', value: '', children: []}
      for (const word of argument.trim().split(/\s+/)) {
        const [, numbering = '', start] = /^(?:type=(.)|start=([+-]?\d+))$/.exec(word) ?? []
        if (start) node.start = Math.max(0, Number(start))
        else if (style.allows(numbering)) node.numbering = numbering
        else return undefined
      }
      return {node}
    }
  }
}

function itemConstruct(style: FancyStyle): Construct {
  return indentedContainer({
    name: 'pymdFancyItem',
    type: 'pymdNode',
    opening(effects, ok, nok) {
      if (this.interrupt && !isInItem(this)) return nok
      const {containerState = {}} = this
      const indent = indentOf(this)
      return openingTokenizer(read).call(this, effects, ok, nok)

      function read(line: string): ContainerOpening | undefined {
        const marker = style.markerAt(line, 0)
        if (!marker) return undefined
        checkNesting(line, style)
        const node: ListItem = {type: 'listItem', spread: false, checked: null, children: []}
        style.onItem(node, marker)
        const contentStart = marker.length + Math.max(1, countSpaces(line, marker.length))
        containerState.size = indent + Math.min(contentStart, constants.tabSize)
        return {node, contentStart}
      }
    }
  })
}

/** micromark takes quadratic time on items that nest on one line, and then overflows the stack. */
function checkNesting(line: string, style: FancyStyle): void {
  let index = 0
  let depth = 0
  for (let marker = style.markerAt(line, 0); marker; marker = style.markerAt(line, index)) {
    checkLimit('maxDepth', ++depth, {})
    index += marker.length + countSpaces(line, index + marker.length)
  }
}

/** Only a sublist may start right under text. */
function isInItem({events}: TokenizeContext): boolean {
  const last = events.at(events.at(-1)?.[1].type === types.linePrefix ? -3 : -1)
  return last?.[1].type === types.listItemIndent
}
