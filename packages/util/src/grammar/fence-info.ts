import type {Code} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {type Attribute, parseAttributeList} from './attributes.js'

declare module 'mdast' {
  interface CodeData {
    /** Whether the block was written between fences, as opposed to indented. */
    fenced?: boolean | undefined
    /** The text after the fence as it was written, and the `lang` and `meta` made from it. */
    fenceInfo?: {text: string; lang: string | null; meta: string | null} | undefined
    /** The fence as it was written. Set only by readers that resolve no escapes after it. */
    fence?: string | undefined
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
    // The pattern for all scripts is slow to compile, and most fences have only a plain name.
    const match =
      /^\.?([\w#.+-]*) *$/.exec(text) ??
      /^\.?([\p{L}\p{N}_#.+-]*) *(?:hl_lines=(["'])([^\n]*)\2 *)?$/u.exec(text)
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
