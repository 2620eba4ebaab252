import {canRead, findLanguage, Highlighter, type Language} from '@pymd/highlighter'
import {isSanitized} from '@pymd/util'
import type {Element, Root} from 'hast'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {useFeature} from '../../feature/page.js'
import {changeElements, hasClass} from '../../feature/tree.js'
import {type Block, blocksOf, codeOf, languageOf, linesOf, writtenLanguages} from '../code/block.js'
import {copiedText, numberWrapper} from '../code/finish.js'
import {type Frames, findFrames} from './frames.js'
import {linesHtml} from './lines.js'

type Render = (tree: Root, file: VFile) => unknown
type Knows = (language: string) => boolean

/** What we can show of a fence's options. With any other, the block is Expressive Code's. */
const knownOption =
  /\s*(?:title="((?:[^"\\]|\\.)*)"|\{([\d\s,-]*)\}|showLineNumbers|startLineNumber=\d+)(?!\S)/gy

/** A plugin that renders the blocks that it can, and leaves the others to `expressiveCode`. */
export function quickly(expressiveCode: Plugin<[], Root>, shikiKnows: Knows): Plugin<[], Root> {
  return function rehypeQuickCode(this: Processor) {
    const render = expressiveCode.call(this) as Render
    let frames: Promise<Frames | undefined> | undefined

    return async (tree, file) => {
      // Nothing may be put into a page after its sanitizer.
      if (isSanitized(this)) return void (await render(tree, file))
      if (!hasBlock(tree)) return
      frames ??= findFrames((sample) => render(sample, file))
      const found = await frames
      if (found) renderBlocks(tree, file, found, shikiKnows)
      if (!found || hasBlock(tree)) await render(tree, file)
    }
  }
}

function hasBlock(parent: Root | Element): boolean {
  return parent.children.some(
    (node) =>
      node.type === 'element' &&
      !hasClass(node, 'expressive-code') &&
      (codeOf(node) !== undefined || hasBlock(node))
  )
}

function renderBlocks(tree: Root, file: VFile, frames: Frames, shikiKnows: Knows): void {
  const highlighter = new Highlighter(file, 'pymd-starlight')
  let isFirst = true
  changeElements(tree, (pre, parent) => {
    const code = codeOf(pre)
    const options = code && readOptions(String(code.properties.metastring ?? ''))
    const language = code && readLanguage(code, shikiKnows)
    if (!code || !options || !language) return undefined

    const wrapper = parent.type === 'element' && hasClass(parent, 'pymd-code') ? parent : undefined
    const block: Block = blocksOf(file)[Number(wrapper?.properties.dataBlock)] ?? {
      ...{lines: linesOf(code), edits: [], copy: undefined, firstNumber: undefined}
    }
    const lines = highlighter.tokenize(pre, `${block.lines.join('\n')}\n`, language.own, {
      stripnl: false
    })
    const frame = frames.make(language.name, options.title, copiedText(block))
    if (wrapper) numberWrapper(wrapper, block.firstNumber, lines.length)
    if (isFirst) {
      isFirst = false
      frame.group.children.unshift(...structuredClone(frames.assets))
      useFeature(file, 'quick-code')
    }
    // As text, the lines cost later plugins nothing.
    frame.code.children = [{type: 'raw', value: linesHtml(lines, {...block, ...options})}]
    // Expressive Code takes any `<pre>` that holds only a `<code>`.
    changeElements(frame.group, (node) => {
      if (node.tagName === 'pre') node.children.push({type: 'text', value: ''})
      return undefined
    })
    return frame.group
  })
}

/** A language that our highlighter cannot read may be one that Shiki can. */
function readLanguage(
  code: Element,
  shikiKnows: Knows
): {name: string; own: Language | undefined} | undefined {
  const name = languageOf(code) ?? 'plaintext'
  if (/^(?:plaintext|text|txt)$/.test(name)) return {name, own: undefined}
  const own = findLanguage(writtenLanguages.get(code) ?? name)
  if (own && canRead(own)) return {name, own}
  // As in MkDocs, any other is plain. Expressive Code would warn of each such block.
  return shikiKnows(name) ? undefined : {name, own: undefined}
}

function readOptions(meta: string): {title?: string; isMarked(line: number): boolean} | undefined {
  const matches = [...meta.matchAll(knownOption)]
  if (matches.map(([all]) => all).join('') !== meta.trimEnd()) return undefined
  const title = matches.findLast(([, text]) => text !== undefined)?.[1]?.replace(/\\(["\\])/g, '$1')
  const ranges = matches
    .flatMap(([, , list]) => list?.split(',') ?? [])
    .map((range) => range.split('-').map(Number))
  const isMarked = (line: number): boolean =>
    ranges.some(([first = 0, last = first]) => first <= line && line <= last)
  return {...(title && {title}), isMarked}
}
