// Expressive Code takes each `<pre>` that holds only a `<code>`, and reads that one's first text,
// its `language-` class and its `metastring`. It drops all else, so a wrapper keeps the rest.
import {shikiName} from '@pymd/highlighter/languages'
import {element, parseLineList} from '@pymd/util'
import type {Element, ElementContent, Root} from 'hast'
import {toString as toText} from 'hast-util-to-string'
import type {Transformer} from 'unified'
import type {VFile} from 'vfile'
import {changeElements, classesOf} from '../../feature/tree.js'
import type {Visit} from '../../feature/types.js'

/** A node to show in place of some columns of a line. They are not copied either. */
export interface Edit {
  line: number
  start: number
  end: number
  node: ElementContent
}

/** What is left to do once Expressive Code has made a block's lines. */
export interface Block {
  lines: string[]
  edits: Edit[]
  /** What the button copies, if that is not the code. `false` removes the button. */
  copy: string | false | undefined
  firstNumber: number | undefined
}

/** Under its own name, a diff would lose its `+` and `-`. */
export const diffAlias = 'patch'

const languagePrefix = 'language-'

/** Each prepared `<code>`'s language as the author named it. Shiki has no `pycon`, for one. */
export const writtenLanguages = new WeakMap<Element, string>()

/** The `<code>` of a block that Expressive Code would take. */
export function codeOf({tagName, children}: Element): Element | undefined {
  const [code] = children
  const isBlock = tagName === 'pre' && children.length === 1 && code?.type === 'element'
  return isBlock && code.tagName === 'code' ? code : undefined
}

export function languageOf(code: Element): string | undefined {
  const name = classesOf(code).find((one) => one.startsWith(languagePrefix))
  return name?.slice(languagePrefix.length)
}

/** The lines that are shown: none that is blank at the start or at the end. */
export function linesOf(code: Element): string[] {
  const lines = toText(code).split('\n')
  const hasText = (line: string): boolean => line.trim() !== ''
  return lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1)
}

/** The edits of a block that has yet to be prepared. Other features add theirs. */
export function editsOf(pre: Element): Edit[] {
  pre.data ??= {}
  const data = pre.data as {pymdEdits?: Edit[]}
  data.pymdEdits ??= []
  return data.pymdEdits
}

/** A page's blocks, by the `data-block` of their wrappers. */
export function blocksOf(file: VFile): Block[] {
  file.data.pymdBlocks ??= []
  return file.data.pymdBlocks as Block[]
}

/** Keep a fence's options in an attribute, which outlasts the parsing of raw HTML. */
export function rehypeCodeMeta(): Transformer<Root> {
  return (tree) =>
    changeElements(tree, (node) => {
      const code = codeOf(node)
      if (!code?.data?.meta) return
      // `fenced_code` leaves the marked lines as they were written.
      code.properties.metastring = code.data.meta.replace(
        /(?<!\S)hl_lines="([^"]*)"/,
        (_, lines: string) => `{${parseLineList(lines)}}`
      )
    })
}

/** Give a code block Shiki's name for its language, and a wrapper if it must keep something. */
export function prepareBlock(pre: Element, {file, use}: Visit): Element | undefined {
  const code = codeOf(pre)
  if (!code) return undefined
  if (code.children.length === 0) code.children.push({type: 'text', value: ''})
  if (code.children.some(({type}) => type !== 'text')) {
    // Code with markup of the author's stays as it is.
    pre.children.push({type: 'text', value: ''})
    return pre
  }

  const given = languageOf(code)
  const language = given && shikiName(given).replace(/^diff$/, diffAlias)
  const others = [pre, code].flatMap(classesOf).filter((one) => !one.startsWith(languagePrefix))
  const {id, dataCopy, metastring = ''} = {...code.properties, ...pre.properties}
  code.properties.className = language ? [languagePrefix + language] : []
  if (given) writtenLanguages.set(code, given)

  const block: Block = {
    lines: linesOf(code),
    edits: editsOf(pre),
    copy: others.includes('no-copy') ? false : dataCopy?.toString(),
    firstNumber: firstNumberOf(String(metastring))
  }
  const isChanged =
    block.edits.length > 0 ||
    block.copy !== undefined ||
    block.firstNumber !== undefined ||
    block.lines.some((line) => line !== line.trimEnd())
  if (block.firstNumber !== undefined) use()
  if (!isChanged && !id && others.length === 0) return pre
  const dataBlock = isChanged ? blocksOf(file).push(block) - 1 : undefined
  return element('div', {id, className: ['pymd-code', ...others], dataBlock}, [pre])
}

function firstNumberOf(meta: string): number | undefined {
  const options = meta.replace(/"[^"]*"|'[^']*'/g, '')
  if (!/(?<!\S)showLineNumbers(?!\S)/.test(options)) return undefined
  return Number(/(?<!\S)startLineNumber=(\d+)/.exec(options)?.[1] ?? 1)
}
