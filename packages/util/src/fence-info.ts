import type {} from 'mdast'
import {type Attribute, parseAttributeList} from './attributes.js'

declare module 'mdast' {
  interface CodeData {
    /** Whether the block was written between fences, as opposed to indented. */
    fenced?: boolean | undefined
  }
}

/** What the text after an opening fence says. */
export interface FenceInfo {
  lang: string | undefined
  id: string | undefined
  /** The classes after the first, which is the language. */
  classes: string[]
  /** The lines that `hl_lines` names, if it is there. */
  hlLines: number[] | undefined
  /** Every other `key=value`, in order. */
  pairs: Attribute[]
}

const withoutBraces = /^\.?([\p{L}\p{N}_#.+-]*) *(?:hl_lines=(["'])([^\n]*)\2 *)?$/u

/**
 * Read the text after an opening fence: `python`, `.python hl_lines="1 3"` or `{.python #id}`.
 * Gives `undefined` for text that keeps Python-Markdown from seeing a fence, which includes a
 * space after the closing brace.
 */
export function parseFenceInfo(info: string): FenceInfo | undefined {
  const text = info.replace(/^ +/, '')
  const result: FenceInfo = {
    lang: undefined,
    id: undefined,
    classes: [],
    hlLines: undefined,
    pairs: []
  }

  if (!text.startsWith('{')) {
    const match = withoutBraces.exec(text)
    if (!match) return undefined
    const [, lang, , lines] = match
    return {...result, lang: lang || undefined, hlLines: lines ? parseLineList(lines) : undefined}
  }

  if (!text.endsWith('}')) return undefined
  const {attributes, remainder} = parseAttributeList(text.slice(1, -1))
  if (remainder) return undefined

  for (const [name, value] of attributes) {
    if (name === 'id') result.id = value || undefined
    else if (name === '.') result.classes.push(value)
    else if (name === 'hl_lines') result.hlLines = parseLineList(value)
    else result.pairs.push([name, value])
  }
  result.lang = result.classes.shift() || undefined
  return result
}

/** The numbers in an `hl_lines` value such as `1 3`; none if any word is not an integer. */
export function parseLineList(value: string): number[] {
  const words = value.match(/\S+/g) ?? []
  return words.every((word) => /^[+-]?\d+$/.test(word)) ? words.map(Number) : []
}
