import type {Code} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {runStart} from '../dialect/lines.js'
import {type Attribute, parseAttributeList} from './attributes.js'

declare module 'mdast' {
  interface CodeData {
    /** Whether the block was written between fences, as opposed to indented. */
    fenced?: boolean | undefined
    /** The text after the fence as it was written, and the `lang` and `meta` made from it. */
    fenceInfo?: {text: string; lang: string | null; meta: string | null} | undefined
    /** The fence as it was written. Set only by readers that resolve no escapes after it. */
    fence?: string | undefined
    /** Whether `lang` and `meta` are spelled for the host's highlighter, so that ours keep off. */
    isForHost?: boolean | undefined
    /** The code as it was written, if that has tabs, and the `value` made from it. */
    withTabs?: {text: string; value: string} | undefined
  }

  interface HtmlData {
    /** A comment as it was written, if a fence in it has `-->`, and the `value` made from it. */
    withArrows?: {text: string; value: string} | undefined
  }

  interface BlockContentMap {
    highlightedCode: HighlightedCode
  }

  interface RootContentMap {
    highlightedCode: HighlightedCode
  }
}

/** A highlighted block. `lang`, `meta` and `value` are those of the `code` node that it was. */
export interface HighlightedCode extends Omit<Code, 'type'> {
  type: 'highlightedCode'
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

const linesOption = 'hl_lines='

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
    const option = text.indexOf(linesOption)
    const name = withoutTrailingSpaces(option === -1 ? text : text.slice(0, option))
    const lines = option === -1 ? '' : unquote(text.slice(option + linesOption.length))
    if (lines === undefined || !isLanguageName(name)) return undefined
    result.lang = name.slice(name.startsWith('.') ? 1 : 0) || undefined
    result.hlLines = lines ? parseLineList(lines) : undefined
    return result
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

function withoutTrailingSpaces(text: string): string {
  return text.slice(0, runStart(text, ' '))
}

function unquote(value: string): string | undefined {
  const text = withoutTrailingSpaces(value)
  const isQuoted = text.length > 1 && /^["']/.test(text) && text.at(-1) === text[0]
  return isQuoted ? text.slice(1, -1) : undefined
}

/** Words in any script, and the signs of names such as `c++`, `c#` and `vb.net`. */
function isLanguageName(name: string): boolean {
  const others = name.replace(/[\w#.+-]/g, '')
  // The classes of all scripts are slow to compile, and most names can do without them.
  return !others || /^[\p{L}\p{N}]+$/u.test(others)
}

/** The numbers in an `hl_lines` value such as `1 3`; none if any word is not an integer. */
export function parseLineList(value: string): number[] {
  const words = value.match(/\S+/g) ?? []
  return words.every((word) => /^[+-]?\d+$/.test(word)) ? words.map(Number) : []
}

/** The fields that `code` shares with the nodes that stand in for it. */
export type CodeFields = Pick<Code, 'lang' | 'meta' | 'value' | 'data'>

/** The text after a node's opening fence: as written, unless `lang` or `meta` was changed since. */
export function fenceInfoText({lang, meta, data}: CodeFields): string {
  const written = data?.fenceInfo
  if (written && written.lang === lang && written.meta === meta) return written.text
  return `${lang ?? ''} ${meta ?? ''}`.trim()
}

/** Let a fence be written back with its tabs. `text` is its code as the author typed it. */
export function keepTabs(node: Code, text: string): void {
  const {value} = node
  if (text !== value && text.includes('\t')) node.data = {...node.data, withTabs: {text, value}}
}

/** An extension for `mdast-util-from-markdown` that sets `data.fenced` on `code` nodes. */
export function codeFormFromMarkdown(): Extension {
  return {
    enter: {
      codeFenced(token) {
        enterCode(this, token, true)
      },
      codeIndented(token) {
        enterCode(this, token, false)
        this.buffer()
      }
    }
  }
}

function enterCode(context: CompileContext, token: Token, fenced: boolean): void {
  context.enter({type: 'code', lang: null, meta: null, value: '', data: {fenced}}, token)
}
