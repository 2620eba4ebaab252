import {is, isRecord} from '@pymd/util'
import type {Style} from './style.js'
import {builtInStyles} from './style-colours.js'

export type {Style}

export function isStyle(value: unknown): boolean {
  if (!isRecord(value)) return false
  const {tokens, ...rest} = value
  const fields = ['background', 'highlight', 'lineNumbers', 'specialLineNumbers']
  return (
    is.mapOf(is.string).test(tokens) &&
    Object.entries(rest).every(([name, css]) => fields.includes(name) && is.string.test(css))
  )
}

export function styleNames(): string[] {
  return Object.keys(builtInStyles)
}

const expanded = new WeakMap<Style, Style>()

/** A style by name or as given, with one class name to each key of `tokens`. */
export function findStyle(given: string | Style): Style | undefined {
  const style = typeof given === 'string' ? builtInStyles[given] : given
  if (!style || expanded.has(style)) return style && expanded.get(style)

  const entries = Object.entries(style.tokens).flatMap(([types, css]) =>
    types.split(' ').map((type) => [type, css])
  )
  const result = {...style, tokens: Object.fromEntries(entries)}
  expanded.set(style, result)
  return result
}

/** The classes whose family is not their first letter. */
const families: Record<string, string> = {bp: 'nb', dl: 's', fm: 'nf', vi: 'nv', vm: 'nv'}

/** The CSS for a token. `kn` is a kind of `k`, and so on. */
export function tokenStyle({tokens}: Style, type: string): string | undefined {
  const family = families[type] ?? type.charAt(0)
  return tokens[type] ?? tokens[family] ?? tokens.text
}
