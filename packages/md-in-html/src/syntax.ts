import {
  blockLevelTags,
  type Content,
  dialectRules,
  floorIndex,
  HtmlScanner,
  type HtmlToken,
  type LineReader,
  lineConstruct,
  type Piece
} from '@pymd/util'
import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {claimElement} from './dialect-rule.js'
import {type Element, endsInBreak, readElement, trimRange} from './element.js'
import {isMarkdownTag} from './mode.js'

const blockTags = new Set(blockLevelTags)

/** An extension for micromark. */
export function mdInHtml(): Extension {
  const construct = lineConstruct({name: 'pymdHtmlElement', concrete: true}, ({parser}) =>
    // MDX reads tags as JSX, whose content is Markdown anyway.
    parser.constructs.disable.null?.includes('htmlFlow') ? undefined : new ElementReader()
  )
  return {
    flow: {[codes.lessThan]: construct},
    pymd: dialectRules({name: 'mdInHtml', element: claimElement})
  }
}

/** Gathers lines until the element that the first one opens is closed. */
class ElementReader implements LineReader {
  private text = ''
  private opening: HtmlToken | undefined
  /** How many tags with the element's name are open. The text is only scanned once none is. */
  private depth = 0
  private fence: string | undefined
  /** Where fences start and end, in turn. */
  private readonly fenceEdges: number[] = []

  read(line: string): boolean {
    const start = this.text ? this.text.length + 1 : 0
    this.text += this.text ? `\n${line}` : line
    if (this.readFence(line, start)) return true

    if (!this.opening) {
      if (!line.includes('>')) return line.trim() !== '' && /^<[a-z]/i.test(this.text)
      const tag = this.scanner().next(0)
      if (tag?.start !== 0 || !blockTags.has(tag.name) || !isMarkdownTag(tag)) return false
      this.opening = tag
    }

    const counted = start < this.opening.end ? this.text : line
    for (const [, slash] of counted.matchAll(new RegExp(`<(/?)${this.opening.name}\\b`, 'gi'))) {
      this.depth += slash ? -1 : 1
    }
    return this.opening.kind === 'open' && this.depth > 0
  }

  finish(): Array<Piece | Content> | undefined {
    const {text, opening} = this
    if (!opening) return undefined
    const element = readElement(opening, this.scanner(), {})
    const [start, end] = trimRange(text, element.end, text.length, 'span')
    const rest: Content[] = start < end ? [{content: 'document', start, end}] : []
    const lineEnd = text.indexOf('\n', Math.max(end, element.end))
    const last = lineEnd === -1 ? text.length : lineEnd
    return [toPiece(element, text), ...rest, {start: last, end: last}]
  }

  /** Whether a line is in a fence, where tags do not count. */
  private readFence(line: string, start: number): boolean {
    const fence = /^(?:`{3,}(?!.*`)|~{3,})/.exec(line)?.[0]
    if (this.fence === undefined) {
      if (!fence || !this.opening) return false
      this.fence = fence
      this.fenceEdges.push(start)
    } else if (fence?.startsWith(this.fence) && fence === line.trimEnd()) {
      this.fence = undefined
      this.fenceEdges.push(this.text.length)
    }
    return true
  }

  private scanner(): HtmlScanner {
    const {fenceEdges, text} = this
    return new HtmlScanner(text, blockTags, (offset) => {
      const edge = floorIndex(fenceEdges, offset)
      return edge % 2 === 0 ? (fenceEdges[edge + 1] ?? text.length) : undefined
    })
  }
}

function toPiece(element: Element, text: string): Piece {
  const {node, start, end, parts} = element
  const pieces = parts.flatMap((part, index): Array<Piece | Content> => {
    if ('node' in part) return [toPiece(part, text)]
    if (part.kind === 'raw' || node.mode === 'off') {
      const html = {type: 'html', value: text.slice(part.start, part.end)} as const
      return [{node: html, start: part.start, end: part.end}]
    }

    const [from, to] = trimRange(text, part.start, part.end, node.mode)
    const breaks: Piece[] = endsInBreak(element, index, text)
      ? [{node: {type: 'break'}, start: to, end: part.end}]
      : []
    if (from === to) return breaks
    if (node.mode === 'block') return [{content: 'document', start: from, end: to}]
    const paragraph: Piece['node'] = {type: 'paragraph', children: [], data: {unwrapped: true}}
    // micromark's text has no blank lines.
    const parts = Array.from(
      text.slice(from, to).matchAll(/[^ \t\n][^\n]*(?:\n[ \t]*[^ \t\n][^\n]*)*/g),
      (run): Content => {
        return {content: 'text', start: from + run.index, end: from + run.index + run[0].length}
      }
    )
    return [{node: paragraph, start: from, end: to, parts}, ...breaks]
  })
  return {node, start, end, parts: pieces}
}
