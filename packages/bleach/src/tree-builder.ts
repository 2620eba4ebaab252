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

/** A parsed element, with the hast element that it was made from, if any. */
export interface ParsedElement extends Dom.Element {
  origin?: Element | undefined
}

/** What an element that the parser adds counts for against `maxLength`, attributes aside. */
const addedElementLength = 50

/** Pieces of text are joined up to this many at a time: a very long list is slow to grow. */
const maxPendingText = 2000

/** The HTML5 tree construction stage, fed token by token and held to the limits. */
export class TreeBuilder {
  private readonly parser: Parser<DefaultTreeAdapterMap>
  private textState: Tokenizer['state'] = TokenizerMode.DATA
  private current: {token: Token.TagToken; origin: Element | undefined} | undefined
  private addedLength = 0
  private readonly pendingText: string[] = []

  constructor(private readonly limits: Limits) {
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
    this.current = {token, origin}
    this.parser.onStartTag(token)
    this.textState = this.parser.tokenizer.state
    // Serializers do not put back the line break that parsers drop after `<pre>`.
    this.parser.skipNextNewLine = false
    checkLimit('maxDepth', this.parser.openElements.stackTop, this.limits)
  }

  endTag(tagName: string): void {
    this.flushText()
    this.parser.onEndTag(tagToken(Token.TokenType.END_TAG, tagName, []))
  }

  text(value: string): void {
    this.pendingText.push(normalizeLineEndings(value))
    if (this.pendingText.length > maxPendingText) this.flushText()
  }

  comment(data: string): void {
    this.flushText()
    this.parser.onComment({type: Token.TokenType.COMMENT, data, location: null})
  }

  finish(): Dom.DocumentFragment {
    this.flushText()
    this.parser.onEof({type: Token.TokenType.EOF, location: null})
    return this.parser.getFragment()
  }

  private flushText(): void {
    if (this.pendingText.length === 0) return
    const chars = this.pendingText.join('').replaceAll('\0', '')
    this.pendingText.length = 0
    if (!chars) return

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
      this.countAdded(attrs)
    }
    return element
  }

  /** Unclosed formatting tags are repeated in each later block, which can multiply the input. */
  private countAdded(attrs: Token.Attribute[]): void {
    this.addedLength += addedElementLength
    for (const {name, value} of attrs) this.addedLength += name.length + value.length
    if (this.addedLength > defaultLimits.maxLength) {
      checkLimit('maxLength', this.addedLength, this.limits)
    }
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
