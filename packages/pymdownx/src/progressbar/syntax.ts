import {
  Cursor,
  Finder,
  inlinePriority,
  type LeafReader,
  type LeafText,
  leafSyntax
} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {progressNode} from './nodes.js'
import {type Options, resolveOptions, type Settings} from './options.js'

const whitespace = /\s+/y
const decimal = /\d+(?:\.\d+)?/y

/** An extension for micromark. */
export function progressbar(options?: Options | null): Extension {
  const settings = resolveOptions(options)
  return leafSyntax(
    [
      {
        name: 'progressBar',
        priority: inlinePriority.progressBar,
        marker: '[=',
        reader: (scan) => read(scan, settings)
      }
    ],
    {name: 'progressbar', escapable: '='}
  )
}

function read(scan: LeafText, settings: Settings): LeafReader {
  const {text} = scan
  const afterDouble = new Finder(text, /"\s*\]/g)
  const afterSingle = new Finder(text, /'\s*\]/g)

  return (start) => {
    const cursor = new Cursor(text, start + 1)
    cursor.take(/=+/y)
    cursor.take(whitespace)
    const percent = readPercent(cursor)
    if (percent === undefined) return undefined
    const quote = cursor.take(whitespace) && cursor.take(/["']/y)
    if (!quote && !cursor.skip(']')) return undefined

    const from = cursor.index
    const to = quote ? (quote === '"' ? afterDouble : afterSingle).next(from) : from
    if (to === -1) return undefined

    const end = quote ? text.indexOf(']', to) + 1 : from
    return {
      end,
      build() {
        const label = to > from ? scan.children(from, to) : []
        return progressNode({percent, source: scan.source(start, end)}, label, settings)
      }
    }
  }
}

/** Read `45%` or `9/20`. A fraction is capped at the whole, but no percentage is above it. */
function readPercent(cursor: Cursor): number | undefined {
  const amount = cursor.take(decimal)
  if (!amount) return undefined
  if (cursor.skip('%')) {
    const isPadded = /^0\d/.test(amount)
    return isPadded || Number(amount) > 100 ? undefined : Number(amount)
  }

  cursor.take(whitespace)
  if (!cursor.skip('/')) return undefined
  cursor.take(whitespace)
  const whole = cursor.take(decimal)
  if (!whole) return undefined
  return Number(whole) === 0 ? 0 : Math.min(100, (Number(amount) / Number(whole)) * 100 || 0)
}
