import {checkLimit, type HtmlScanner, type HtmlToken, type Limits, runStart} from '@pymd/util'
import {elementNode, type HtmlElement, type Mode} from './nodes.js'

const spanTags = /^(?:address|d[dt]|h[1-6]|legend|li|p|summary|t[dh])$/
const rawTags = /^(?:canvas|hr|math|option|pre|script|style|textarea)$/

/** An element's place in the source, and what is in it. */
export interface Element {
  node: HtmlElement
  start: number
  end: number
  parts: Part[]
}

/** `raw` is a comment or the like on a line of its own; `text` is all else between elements. */
export type Part = Element | {kind: 'text' | 'raw'; start: number; end: number}

function markdownAttribute(tag: HtmlToken): string | undefined {
  const attribute = tag.attributes.findLast(({name}) => name === 'markdown')
  return attribute && (attribute.value ?? 'markdown')
}

/** A child never gets more Markdown than its parent has. */
function modeOf(tag: HtmlToken, parent: Mode | undefined): Mode {
  const asked = markdownAttribute(tag) ?? '0'
  if (parent === 'off' || asked === '0' || rawTags.test(tag.name)) return 'off'
  if (parent === 'span' || asked === 'span') return 'span'
  if (asked === 'block') return 'block'
  if (asked !== '1' && asked !== 'markdown') return 'off'
  return spanTags.test(tag.name) ? 'span' : 'block'
}

/** Whether a tag that starts a block is ours. Of an `<hr>`, only the attribute has to go. */
export function isMarkdownTag(tag: HtmlToken): boolean {
  if (tag.name === 'hr') return markdownAttribute(tag) !== undefined
  return tag.kind === 'open' && modeOf(tag, undefined) !== 'off'
}

/** Read the element that `opening` starts. Unclosed elements end where their parent does. */
export function readElement(opening: HtmlToken, scanner: HtmlScanner, limits: Limits): Element {
  const {text} = scanner
  // `isFresh`: no text has come yet, so a block-level tag needs no line of its own.
  const stack: Array<{element: Element; isFresh: boolean}> = []
  let copied = opening.start

  function addPart(part: Part): void {
    addText(part.start)
    stack.at(-1)?.element.parts.push(part)
    copied = part.end
  }

  function addText(end: number): void {
    const top = stack.at(-1)
    if (!top || end <= copied) return
    top.element.parts.push({kind: 'text', start: copied, end})
    top.isFresh = false
    copied = end
  }

  function open(tag: HtmlToken): Element {
    const node = elementNode(tag, modeOf(tag, stack.at(-1)?.element.node.mode), text)
    const element = {node, start: tag.start, end: tag.end, parts: []}
    addPart(element)
    if (tag.kind === 'open') checkLimit('maxDepth', stack.push({element, isFresh: true}), limits)
    return element
  }

  function close(name: string, start: number, end: number): void {
    const index = stack.findLastIndex(({element}) => element.node.name === name)
    if (index === -1) return
    addText(start)
    for (const [depth, {element}] of stack.splice(index).entries()) {
      element.end = depth === 0 ? end : start
    }
    copied = end
  }

  const root = open(opening)
  for (let next = opening.end; stack.length > 0; ) {
    const token = scanner.next(next, true)
    if (!token) break
    next = token.end
    if (token.kind !== 'other' && !scanner.blockTags.has(token.name)) continue

    const {kind, name, start, end} = token
    const startsLine = scanner.atLineStart(start)
    const isFresh = stack.at(-1)?.isFresh && start === copied
    if (kind === 'close') {
      close(name, start, end)
    } else if (kind === 'open' && (startsLine || isFresh)) {
      close('p', start, start)
      if (stack.length > 0) open(token)
      next = scanner.after(token)
    } else if (kind !== 'open' && startsLine) {
      if (isMarkdownTag(token)) open(token)
      else addPart({kind: 'raw', start, end})
    }
  }

  const end = Math.max(copied, stack.length > 0 ? text.trimEnd().length : 0)
  addText(end)
  for (const {element} of stack) element.end = end
  return root
}

/**
 * Whether inline text ends in a line break. The reference puts a line ending before each child
 * element, so two spaces of the child's indentation make one.
 */
export function endsInBreak({node, parts}: Element, index: number, text: string): boolean {
  const [part, next] = [parts[index], parts[index + 1]]
  if (node.mode !== 'span' || !part || !next || !('node' in next)) return false
  const end = runStart(text, '\n', part.end)
  return end - 2 >= part.start && text.startsWith('  ', end - 2)
}

/** The part of a range that is not whitespace. Block content keeps its first line's indentation. */
export function trimRange(text: string, from: number, to: number, mode: Mode): [number, number] {
  let [start, end] = [from, to]
  while (end > start && /[ \t\n]/.test(text.charAt(end - 1))) end--
  while (start < end && (text[start] === '\n' || (mode === 'span' && text[start] === ' '))) start++
  return [start, end]
}
