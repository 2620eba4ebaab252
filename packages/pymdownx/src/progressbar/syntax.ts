import {
  Finder,
  inlinePriority,
  type LeafReader,
  type LeafText,
  leafSyntax,
  matchAt
} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import {progressNode} from './nodes.js'
import {type Options, resolveOptions, type Settings} from './options.js'

const number = '\\d+(?:\\.\\d+)?'
const percentage = '(100(?:\\.0+)?|[1-9]?\\d(?:\\.\\d+)?)%'
const fraction = `(${number})\\s*/\\s*(${number})`
/** Up to the closing bracket, or to the quote that opens a label. */
const opening = new RegExp(`\\[=+\\s*(?:${percentage}|${fraction})(?:\\s*\\]|\\s+(["']))`, 'y')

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
    const match = matchAt(opening, text, start)
    if (!match) return undefined
    const [{length}, given, part, whole, quote] = match
    const from = start + length
    const to = quote ? (quote === '"' ? afterDouble : afterSingle).next(from) : from
    if (to === -1) return undefined

    const end = quote ? text.indexOf(']', to) + 1 : from
    const share = Number(whole) === 0 ? 0 : (Number(part) / Number(whole)) * 100
    const percent = Math.min(100, given ? Number(given) : share || 0)
    return {
      end,
      build() {
        const label = to > from ? scan.children(from, to) : []
        return progressNode({percent, source: scan.source(start, end)}, label, settings)
      }
    }
  }
}
