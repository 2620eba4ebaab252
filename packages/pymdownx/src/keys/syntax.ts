import {
  classProperties,
  decodeReferences,
  element,
  inlinePriority,
  isEscaped,
  type Leaf,
  type LeafReader,
  type LeafText,
  leafSyntax,
  matchAt
} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {findKey} from './key-names.js'
import type {Key, Keys} from './nodes.js'
import {type Options, resolveOptions, type Settings} from './options.js'

const named = '[\\w\\-\\u00aa-\\uffff]+'
/** A plus must be escaped in quotes too, so no search passes the next `++`. */
const quoted = (quote: string): string =>
  `${quote}(?!${quote})(?:\\\\[^]|[^${quote}+\\\\])*\\\\?${quote}`
const key = `(?:${named}|${quoted('"')}|${quoted("'")})`
const combination = new RegExp(`\\+\\+${key}(?:\\+${key})*\\+\\+`, 'y')
const eachKey = new RegExp(`${key}(?=\\+)`, 'g')

/** An extension for micromark. */
export function keys(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  // Quoted keys go before escapes and links, as they may hold anything. Others wait for URLs.
  const leaves: Leaf[] = [
    {
      name: 'quotedKeys',
      priority: inlinePriority.quotedKeys,
      marker: '++',
      reader: (scan) => read(scan, settings, true)
    },
    {
      name: 'keys',
      priority: inlinePriority.keys,
      marker: '++',
      reader: (scan) => read(scan, settings, false)
    }
  ]
  return leafSyntax(leaves, {name: 'keys', escapable: '+'})
}

function read(scan: LeafText, settings: Settings, withQuotes: boolean): LeafReader {
  let done = 0
  return (start) => {
    if (start < done || (withQuotes && isEscaped(scan.text, start))) return undefined
    const match = matchAt(combination, scan.text, start)?.[0]
    if (!match || (!withQuotes && /["']/.test(match))) return undefined
    const end = start + match.length
    done = end
    if (withQuotes && !/["']/.test(match)) return undefined

    const list = Array.from(match.matchAll(eachKey), ({index, 0: {length}}) =>
      toKey(scan.source(start + index, start + index + length), settings)
    )
    if (!list.every((item) => item !== undefined)) return undefined
    return {end, build: () => keysNode(list, scan.source(start, end), settings)}
  }
}

function toKey(written: string, {camelCase, keyMap}: Settings): Key | undefined {
  if (/^["']/.test(written)) {
    return {label: decodeReferences(written.slice(1, -1).replace(/\\(.)/g, '$1')).trim()}
  }
  const given = camelCase ? written.replace(/(?<=[^-])[A-Z]/g, '-$&').toLowerCase() : written
  const known = findKey(given)
  const name = known?.name ?? given
  const label = Object.hasOwn(keyMap, name) ? keyMap[name] : known?.label
  return label ? {name, label} : undefined
}

function keysNode(list: Key[], source: string, settings: Settings): Keys {
  const {separator} = settings
  const hChildren = list.flatMap(({name, label}, index) => {
    const kbd = element('kbd', name ? {className: [`key-${name}`]} : {}, [label])
    return index > 0 && separator ? [element('span', {}, [separator]), kbd] : [kbd]
  })
  const hName = settings.strict ? 'kbd' : 'span'
  return {
    type: 'keys',
    value: list.map(({label}) => label).join(separator),
    keys: list,
    source,
    data: {hName, hProperties: classProperties(settings.class), hChildren}
  }
}
