import {checkLimit, defaultLimits, type Limits} from '@pymd/util'
import type {Element} from 'hast'
import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Dom,
  defaultTreeAdapter,
  html,
  InsertionMode,
  Parser,
  Token,
  type Tokenizer,
  TokenizerMode
} from 'parse5'
import {formattingTags, voidTags} from './elements.js'
import {forget, Repeats} from './repeats.js'

/** A parsed element, with the hast element that it was made from, if any. */
export interface ParsedElement extends Dom.Element {
  origin?: Element | undefined
}

/** Pieces of text are joined up to this many at a time: a very long list is slow to grow. */
const maxPendingText = 2000

/** The HTML5 tree construction stage, fed token by token and held to the limits. */
export class TreeBuilder {
  /** Whether elements have nested past `maxDepth`. Tokens are ignored from then on. */
  isTooDeep = false
  private readonly maxDepth: number
  private readonly parser: Parser<DefaultTreeAdapterMap>
  private textState: Tokenizer['state'] = TokenizerMode.DATA
  private current: {token: Token.TagToken; origin: Element | undefined} | undefined
  private readonly repeats = new Repeats()
  /** By how many the typed end tags have lately outnumbered the start tags. */
  private closedLevels = 0
  private readonly pendingText: string[] = []

  /** With `flattens`, unclosed elements are closed before they nest too deep. */
  constructor(
    private readonly limits: Limits,
    private readonly flattens: boolean
  ) {
    this.maxDepth = limits.maxDepth ?? defaultLimits.maxDepth
    const context = defaultTreeAdapter.createElement('div', html.NS.HTML, [])
    this.parser = Parser.getFragmentParser<DefaultTreeAdapterMap>(context, {
      scriptingEnabled: false,
      treeAdapter: {
        ...defaultTreeAdapter,
        appendChild,
        insertText,
        createElement: (name, namespace, attrs) => this.createElement(name, namespace, attrs)
      }
    })
  }

  /** Whether the next tag would be an SVG or MathML one. */
  get inForeignContent(): boolean {
    return this.parser.tokenizer.inForeignNode
  }

  /** The name of the open element, if it is one such as `textarea`, which holds only text. */
  get openTextElement(): string | undefined {
    if (this.parser.insertionMode !== InsertionMode.TEXT) return undefined
    return this.parser.openElements.current?.nodeName
  }

  /** Let a new tokenizer go on from the present state. */
  attach(tokenizer: Tokenizer): void {
    const name = this.openTextElement
    tokenizer.inForeignNode = this.inForeignContent
    tokenizer.lastStartTagName = name ?? ''
    tokenizer.state = name ? this.textState : TokenizerMode.DATA
    this.parser.tokenizer = tokenizer
  }

  startTag(token: Token.TagToken, origin?: Element): void {
    this.flushText()
    const {tagName} = token
    if (!voidTags.has(tagName) && !origin && this.closedLevels > 0) this.closedLevels--
    if (this.flattens) this.makeRoom(tagName, !origin)
    if (!this.prepare()) return
    if (formattingTags.has(tagName)) this.repeats.addTag(token)
    this.current = {token, origin}
    this.parser.onStartTag(token)
    this.textState = this.parser.tokenizer.state
    // Serializers do not put back the line break that parsers drop after `<pre>`.
    this.parser.skipNextNewLine = false
  }

  endTag(tagName: string): void {
    this.flushText()
    if (this.prepare()) this.parser.onEndTag(tagToken(Token.TokenType.END_TAG, tagName, []))
  }

  /** Elements that the author has closed are not flattened: they really are that deep. */
  typedEndTag(tagName: string): void {
    if (this.flattens) checkLimit('maxDepth', ++this.closedLevels, this.limits)
    this.endTag(tagName)
  }

  text(value: string): void {
    this.pendingText.push(normalizeLineEndings(value))
    if (this.pendingText.length > maxPendingText) this.flushText()
  }

  comment(data: string): void {
    this.flushText()
    this.parser.onComment({type: Token.TokenType.COMMENT, data, location: null})
  }

  end(): this {
    this.flushText()
    this.prepare()
    return this
  }

  fragment(): Dom.DocumentFragment {
    this.parser.onEof({type: Token.TokenType.EOF, location: null})
    return this.parser.getFragment()
  }

  private flushText(): void {
    if (this.pendingText.length === 0) return
    const chars = this.pendingText.join('').replaceAll('\0', '')
    this.pendingText.length = 0
    this.repeats.addText(chars.length)
    if (!chars || !this.prepare()) return

    if (/[^\t\n\f ]/.test(chars)) {
      this.parser.onCharacter({type: Token.TokenType.CHARACTER, chars, location: null})
    } else {
      const type = Token.TokenType.WHITESPACE_CHARACTER
      this.parser.onWhitespaceCharacter({type, chars, location: null})
    }
  }

  private createElement(name: string, namespace: html.NS, attrs: Token.Attribute[]): Dom.Element {
    const element: ParsedElement = defaultTreeAdapter.createElement(name, namespace, attrs)
    if (attrs === this.current?.token.attrs) {
      if (this.current.origin) element.origin = this.current.origin
      this.current = undefined
    } else {
      this.repeats.addElement(attrs)
    }
    return element
  }

  /** Get ready for a token, and say whether to go on. */
  private prepare(): boolean {
    this.isTooDeep ||= this.depth > this.maxDepth
    if (this.isTooDeep && this.flattens) checkLimit('maxDepth', this.depth, this.limits)
    this.repeats.restrain(this.parser)
    // What is opened again nests too.
    let room = this.maxDepth / 2 - this.depth
    if (this.flattens) forget(this.parser, () => --room < 0)
    return !this.isTooDeep
  }

  /**
   * A browser puts elements past some depth side by side. Here, a typed tag in the deeper half
   * closes the last one of its kind there, so that the page's own lists and tables still have room.
   */
  private makeRoom(tagName: string, isTyped: boolean): void {
    const {items} = this.parser.openElements
    const impliedByTable = 2
    let depth = Math.max(this.maxDepth - 1 - impliedByTable, Math.floor(this.maxDepth / 2))
    for (let level = this.depth; isTyped && level > this.maxDepth / 2; level--) {
      const open = items[level] as ParsedElement
      if (open.tagName === tagName && !open.origin) depth = Math.min(depth, level - 1)
    }
    for (let level = this.depth; level > depth; level--) {
      if (level <= this.depth) this.endTag((items[level] as Dom.Element).tagName.toLowerCase())
    }
  }

  private get depth(): number {
    return this.parser.openElements.stackTop
  }
}

/** Most elements have one child, and `push` on an empty list reserves room for many. */
function appendChild(parent: Dom.ParentNode, child: Dom.ChildNode): void {
  if (parent.childNodes.length === 0) parent.childNodes = [child]
  else parent.childNodes.push(child)
  child.parentNode = parent
}

function insertText(parent: Dom.ParentNode, text: string): void {
  if (parent.childNodes.length === 0) appendChild(parent, defaultTreeAdapter.createTextNode(text))
  else defaultTreeAdapter.insertText(parent, text)
}

export function tagToken(
  type: Token.TagToken['type'],
  tagName: string,
  attrs: Token.Attribute[]
): Token.TagToken {
  const tagID = html.getTagID(tagName)
  return {type, tagName, tagID, attrs, selfClosing: false, ackSelfClosing: false, location: null}
}

export function normalizeLineEndings(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}
