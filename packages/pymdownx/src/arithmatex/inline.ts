import {
  inlinePriority,
  isEscaped,
  islandMarker,
  type Leaf,
  type LeafReader,
  type LeafText,
  maskCharacter
} from '@pymd/util'
import {inlineMathNode} from './nodes.js'
import type {Settings} from './options.js'

const forms = {
  dollar: {open: '$', close: '$', pattern: '\\$'},
  round: {open: '\\(', close: '\\)', pattern: '\\\\\\('}
}

/** A leaf for each form, so that text without its marker is not read. Each reads all forms. */
export function inlineMath(settings: Settings): Leaf[] {
  const used = [...new Set(settings.inlineSyntax)].map((name) => forms[name])
  const pattern = new RegExp(used.map((form) => form.pattern).join('|'), 'g')
  return used.map(({open}) => ({
    name: 'inlineMath',
    priority: inlinePriority.math,
    marker: open,
    opening: {pattern, characters: open.charAt(0)},
    reader: (scan) => read(scan, settings)
  }))
}

function read(scan: LeafText, settings: Settings): LeafReader {
  const {text} = scan
  // Code goes first: the dialect has masked it, and on CommonMark it is still to be read.
  const barriers = scan.isDialect ? islandMarker + maskCharacter : '`'
  /** A `\(` before this index is known not to close. */
  let unclosed = 0

  return (start) => {
    const {open, close} = text[start] === '$' ? forms.dollar : forms.round
    if (isEscaped(text, start) || (open !== '$' && start < unclosed)) return undefined

    const from = start + open.length
    let to = from
    while (!text.startsWith(close, to)) {
      if (to >= text.length || barriers.includes(text.charAt(to))) {
        if (open !== '$') unclosed = to
        return undefined
      }
      to += text[to] === '\\' ? 2 : 1
    }

    const isPadded = /\s/.test(text.charAt(from) + text.charAt(to - 1))
    if (to === from || (open === '$' && settings.smartDollar && isPadded)) return undefined
    return {
      end: to + close.length,
      build: () => inlineMathNode(text.slice(from, to), [open, close], settings)
    }
  }
}
