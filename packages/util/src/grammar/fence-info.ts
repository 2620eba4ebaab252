import type {Code, Html} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {defaultHandlers, type Handle, type Options} from 'mdast-util-to-markdown'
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

/**
 * An extension for `mdast-util-to-markdown` that writes code the way it was written, since
 * `:::python` means something only in indented code. `standIns` are node types with `CodeFields`.
 */
export function codeFormToMarkdown(...standIns: string[]): Options {
  const types = ['code', ...standIns]
  const isIndented = (node: {type: string}): boolean =>
    types.includes(node.type) && staysIndented(node as Code)

  return {
    handlers: {html: writeHtml, ...Object.fromEntries(types.map((type) => [type, writeCode]))},
    join: [
      // Indented code would continue these, so a comment must come between.
      (left, right) =>
        isIndented(right) &&
        (left.type === 'list' || left.type === 'footnoteDefinition' || isIndented(left))
          ? false
          : undefined
    ]
  }
}

const writeHtml: Handle = Object.assign(
  ({value, data}: Html) => (data?.withArrows?.value === value ? data.withArrows.text : value),
  {peek: () => '<'}
)

function staysIndented(node: CodeFields): boolean {
  return node.data?.fenced === false && !fenceInfoText(node) && node.value.trim() !== ''
}

/** Write a node with `CodeFields` the way it was written. */
export const writeCode: Handle = (node: CodeFields, parent, state, info) => {
  if (staysIndented(node)) {
    return state.indentLines(node.value, (line, _, blank) => (blank ? '' : `    ${line}`))
  }

  const {fence, fenced, withTabs} = node.data ?? {}
  const value = withTabs?.value === node.value ? withTabs.text : node.value
  const text = fenceInfoText(node)
  if (
    fence &&
    !text.includes('\n') &&
    !value.split('\n').some((line) => line.trimEnd() === fence)
  ) {
    return `${fence}${text}\n${value && `${value}\n`}${fence}`
  }

  const [, lang, meta] = /^(\S*)\s*(.*)$/s.exec(text.trim()) ?? []
  const {fences} = state.options
  if (fenced) state.options.fences = true
  const result = defaultHandlers.code({type: 'code', lang, meta, value}, parent, state, info)
  state.options.fences = fences
  return result
}
