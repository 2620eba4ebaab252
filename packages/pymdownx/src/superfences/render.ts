import {eachUnlessPlain, element, fenceInfoText} from '@pymd/util'
import type {Element} from 'hast'
import type {Code, Html, InlineCode, PhrasingContent, Root} from 'mdast'
import {VFile} from 'vfile'
import type {CodeBlock} from '../code/block.js'
import {tryFormat} from '../code/custom.js'
import {propertiesOf, renderAs} from '../code/element.js'
import {leaveToHost} from '../code/host.js'
import {CodeRenderer} from '../code/renderer.js'
import type {HighlightSettings} from '../code/settings.js'
import {isCommentWithFence, renderComment} from './comments.js'
import {formatFence} from './custom.js'
import {type Header, readHeader} from './header.js'
import type {EmbeddedCode} from './nodes.js'
import type {CustomFence} from './options.js'

export interface RenderSettings {
  customFences: readonly CustomFence[]
  relaxedHeaders: boolean
  highlight: HighlightSettings
  /** Whether attribute lists are on, which lets `key=value` reach the page. */
  attrList: boolean
  isSanitized: boolean
}

const source = 'remark-superfences'

/** Larger line numbers would not be exact. */
const maxLineNumber = 1e15

export function highlights({useHost, usePygments}: HighlightSettings): boolean {
  return useHost || usePygments
}

/** Give each fence its element, or prepare it for the host's highlighter. */
export function renderFences(tree: Root, file: VFile, settings: RenderSettings): void {
  const {customFences, highlight, attrList} = settings
  const renderer = new CodeRenderer(highlight, file, source)
  // These are fences already, whatever their headers say.
  const rules = {customFences, relaxedHeaders: true, highlights: highlights(highlight)}
  let count = 0
  // Nobody reads a comment's code, so it gets no warnings and uses up none of the page's limits.
  let unseen: {file: VFile; renderer: CodeRenderer} | undefined

  eachUnlessPlain(tree, (node) => {
    if (node.type === 'inlineCode' && node.data?.parts) renderSpan(node, node.data.parts)
    else if (node.type === 'embeddedCode') render(node)
    else if (node.type === 'code' && node.data?.fenced !== false) render(node)
    else if (node.type === 'html' && isCommentWithFence(node)) renderInComment(node)
  })

  function renderInComment(comment: Html): void {
    // A sanitizer may show a comment's `value` as text.
    if (settings.isSanitized && !comment.data?.comment) return
    if (!unseen) {
      const file = new VFile()
      unseen = {file, renderer: new CodeRenderer(highlight, file, source)}
    }
    const {file, renderer} = unseen
    const {relaxedHeaders} = settings
    renderComment(comment, {...rules, relaxedHeaders, preserveTabs: false}, (node) => {
      const header = headerOf(node)
      const custom = customElement(node, header, file, settings.isSanitized)
      const element = custom ?? renderer.block(node, toBlock(header, numberOf(node), node.value))
      return {element, isHighlighted: !custom && highlight.usePygments}
    })
  }

  function numberOf(node: Code | EmbeddedCode): number {
    const number = node.data?.fenceNumber ?? count
    count = number + 1
    return number
  }

  function headerOf(node: Code | EmbeddedCode): Header {
    const header = readHeader(fenceInfoText(node), rules) as Header
    if (!attrList) header.attrs = {}
    return header
  }

  /** Stray backticks can make a code span around fences, which the reference highlights there. */
  function renderSpan(node: InlineCode, parts: Array<PhrasingContent | string>): void {
    const children = parts.map((part, index) => {
      if (typeof part === 'string') {
        return index === 0 ? part.trimStart() : index === parts.length - 1 ? part.trimEnd() : part
      }
      if (part.type !== 'embeddedCode') return 'value' in part ? part.value : ''
      render(part)
      const {hName = 'pre', hProperties = {}, hChildren = []} = part.data ?? {}
      return element(hName, hProperties, hChildren)
    })
    renderAs(node, element('code', {}, children))
  }

  function render(node: Code | EmbeddedCode): void {
    const header = headerOf(node)
    const custom = customElement(node, header, file, settings.isSanitized)
    if (custom) {
      renderAs(node, custom)
      return
    }

    const block = toBlock(header, numberOf(node), node.value)
    if (!highlight.useHost) {
      renderAs(node, renderer.block(node, block))
    } else {
      leaveToHost(node, block, highlight)
      if (node.type === 'embeddedCode') renderAs(node, standardElement(node))
    }
  }
}

function customElement(
  node: Code | EmbeddedCode,
  {custom, language, options, id, classes, attrs}: Header,
  file: VFile,
  isSanitized: boolean
): Element | undefined {
  if (!custom) return undefined
  const fence = {source: node.value, language, className: custom.class, options, id, classes, attrs}
  return tryFormat(() => formatFence(fence, custom, isSanitized), node, file, source)
}

/** What `remark-rehype` makes of a `code` node. */
function standardElement({lang, meta, value, data}: EmbeddedCode): Element {
  const properties = {...propertiesOf('', [lang ? `language-${lang}` : '']), ...data?.hProperties}
  const code = element('code', properties, [value && `${value}\n`])
  return element('pre', {}, [meta ? {...code, data: {meta}} : code])
}

function toBlock(header: Header, number: number, code: string): CodeBlock {
  const {language, id, classes, attrs, options} = header
  return {
    language,
    number,
    id,
    classes,
    attributes: Object.entries(attrs),
    title: options.title?.toString(),
    marked: markedLines(options.hl_lines?.toString(), code),
    numbers: lineNumbering(options.linenums?.toString())
  }
}

/** `1 2 3`: the first number, the step, and how often a number is special. */
function lineNumbering(list: string | undefined): number[] {
  const numbers = list && /^\d+(?:[ \t]+\d+){0,2}/.exec(list)?.[0]
  if (!numbers) return []
  return numbers.split(/[ \t]+/).map((digits) => Math.min(Number(digits), maxLineNumber))
}

/** `1 3-5` as ranges within the code. Merged, they name each line once, however long the list. */
function markedLines(list: string | undefined, code: string): Array<[number, number]> {
  if (!list) return []
  const lineCount = code.split('\n').length
  const ranges = Array.from(list.matchAll(/(\d+)(?:-(\d+))?/g), ([, first, last = first]) => ({
    first: Math.max(1, Number(first)),
    last: Math.min(lineCount, Number(last))
  }))

  const merged: Array<[number, number]> = []
  for (const {first, last} of ranges.sort((a, b) => a.first - b.first)) {
    const previous = merged.at(-1)
    if (first > last) continue
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last)
    else merged.push([first, last])
  }
  return merged
}
