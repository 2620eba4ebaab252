import {checkLimit, type HtmlScanner, type HtmlToken, type Limits, runStart} from '@pymd/util'
import {endedBy, holdsItems} from './items.js'
import {isMarkdownTag, modeOf} from './mode.js'
import {elementNode, type HtmlElement, type Mode} from './nodes.js'

/** An element's place in the source, and what is in it. */
export interface Element {
  node: HtmlElement
  start: number
  end: number
  parts: Part[]
  /** Whether the next item ends it, and not a tag of its own or its parent's. */
  touchesNext?: boolean
}

/** `raw` is a comment or the like on a line of its own; `text` is all else between elements. */
export type Part = Element | {kind: 'text' | 'raw'; start: number; end: number}

interface OpenElement {
  element: Element
  /** No text has come yet, so a block-level tag needs no line of its own. */
  isFresh: boolean
  /** A list or table has opened in the middle of a line, so further items are that one's. */
  hasInlineList?: boolean
  /** How many children of each name were ended by the next. Their end tags may still come. */
  ended?: Map<string, number>
}

/** Read the element that `opening` starts. Unclosed elements end where their parent does. */
export function readElement(opening: HtmlToken, scanner: HtmlScanner, limits: Limits): Element {
  const {text} = scanner
  const stack: OpenElement[] = []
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

  function open(tag: HtmlToken, outerMode = stack.at(-1)?.element.node.mode): Element {
    const node = elementNode(tag, modeOf(tag, outerMode), text)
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

  /** The reference nests such items, and leaves it to the browser to part them. */
  function openItem(tag: HtmlToken): void {
    const top = stack.at(-1) as OpenElement
    const names = stack.map(({element}) => element.node.name)
    const index = top.hasInlineList ? -1 : endedBy(tag.name, names)
    const name = names[index]
    if (name === undefined) return void open(tag)

    for (const {element} of stack.slice(index)) element.node.isUnclosed = true
    top.element.touchesNext = true
    addText(tag.start)
    for (const {element} of stack.splice(index)) element.end = tag.start
    const parent = stack.at(-1)
    if (!parent) return
    parent.ended ??= new Map()
    parent.ended.set(name, (parent.ended.get(name) ?? 0) + 1)
    const {node} = open(tag, top.element.node.mode)
    if (endsInBreak(top.element, top.element.parts.length - 1, text)) node.followsBreak = true
  }

  /** Pass the end tag of an item that the next one has ended. */
  function skipLateEnd({name, start, end}: HtmlToken): boolean {
    const ended = stack.at(-1)?.ended
    const count = ended?.get(name)
    if (!count) return false
    ended?.set(name, count - 1)
    addText(start)
    copied = end
    return true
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
      if (!skipLateEnd(token)) close(name, start, end)
    } else if (kind === 'open' && (startsLine || isFresh)) {
      close('p', start, start)
      if (stack.length > 0) openItem(token)
      next = scanner.after(token)
    } else if (kind !== 'open' && startsLine) {
      if (isMarkdownTag(token)) open(token)
      else addPart({kind: 'raw', start, end})
    } else if (kind === 'open' && holdsItems(name)) {
      Object.assign(stack.at(-1) as OpenElement, {hasInlineList: true})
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
export function endsInBreak(
  {node, parts, touchesNext}: Element,
  index: number,
  text: string
): boolean {
  const [part, next] = [parts[index], parts[index + 1]]
  const meetsElement = next ? 'node' in next : touchesNext
  if (node.mode !== 'span' || !part || !meetsElement) return false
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
