import type {Limits} from '@pymd/util'
import {decodeHTMLStrict} from 'entities/decode'
import type {Element, Parents, Root, RootContent} from 'hast'
import {type DefaultTreeAdapterTypes as Dom, Token, type TokenHandler} from 'parse5'
import {blockTags, contentOf, innerSpace, ownSpace, type Space, voidTags} from './elements.js'
import type {GuardTest} from './guards.js'
import {toAttributes} from './properties.js'
import {SourceTokenizer} from './tokenizer.js'
import {TreeBuilder, tagToken} from './tree-builder.js'

/** The raw HTML of `remark-rehype`, which is no part of hast proper. */
interface Raw {
  type: 'raw'
  value: string
}

/** Which tags and comments count as markup. */
export interface ParseRules extends Limits {
  allowsTag(name: string, inForeignContent: boolean): boolean
  passesGuards?: GuardTest
  /** Whether other tags are removed. If not, they are text. */
  strip: boolean
  stripComments: boolean
}

/**
 * Build the tree that a browser would build from a hast tree, raw HTML included.
 *
 * Disallowed tags are taken out between the tokenizer and tree construction. So they keep their
 * spelling, open and close nothing, and cannot change how the rest is read.
 */
export function parse(input: Root | string, rules: ParseRules): Dom.DocumentFragment {
  const read = (builder: TreeBuilder): TreeBuilder => {
    const reader = new Reader(rules, builder)
    if (typeof input === 'string') reader.html(input)
    else reader.children(input, 'html')
    return builder.end()
  }
  const exact = read(new TreeBuilder(rules, false))
  return (exact.isTooDeep ? read(new TreeBuilder(rules, true)) : exact).fragment()
}

export function isRaw(node: {type: string}): node is Raw {
  return node.type === 'raw'
}

class Reader {
  private seenTag = false

  constructor(
    private readonly rules: ParseRules,
    private readonly builder: TreeBuilder
  ) {}

  children(parent: Parents, space: Space): void {
    let html = ''
    for (const node of contentOf(parent).children as Array<RootContent | Raw>) {
      if (isRaw(node)) {
        html += node.value
        continue
      }

      if (html) this.html(html)
      html = ''
      if (node.type === 'text') this.builder.text(node.value)
      else if (node.type === 'element') this.element(node, space)
      else if (node.type === 'comment') this.comment(node.value)
      else if ('children' in node) this.children(node as unknown as Parents, space)
    }
    if (html) this.html(html)
  }

  html(source: string): void {
    const {builder} = this
    const text = (token: Token.CharacterToken): void => builder.text(token.chars)
    const handler: TokenHandler = {
      onCharacter: text,
      onWhitespaceCharacter: text,
      onNullCharacter() {},
      onDoctype() {},
      onStartTag: (token) => {
        const typed = tokenizer.takeMarkup()
        if (this.allowsStart(token.tagName, token.attrs)) builder.startTag(token)
        else this.refuseStart(token.tagName, decodeHTMLStrict(typed))
        this.seenTag = true
      },
      onEndTag: ({tagName}) => {
        const typed = tokenizer.takeMarkup()
        if (this.allows(tagName) || builder.openTextElement) builder.typedEndTag(tagName)
        else this.refuseEnd(decodeHTMLStrict(typed))
        this.seenTag = true
      },
      onComment: (token) => {
        const typed = tokenizer.takeMarkup()
        // HTML reads `</3 you>` as a comment, but nobody means it as one.
        if (typed.startsWith('</')) builder.text(decodeHTMLStrict(typed))
        else this.comment(token.data)
      },
      onEof: () => builder.text(decodeHTMLStrict(tokenizer.takeUnfinishedTag()))
    }
    const tokenizer = new SourceTokenizer(source, handler, (name) => this.allows(name))
    builder.attach(tokenizer)
    tokenizer.run()
  }

  private element(node: Element, space: Space): void {
    const {builder} = this
    const name = node.tagName.toLowerCase()
    const attributes = toAttributes(node, ownSpace(node, space))
    const isMarkup = this.allowsStart(name, attributes) && !builder.openTextElement

    if (isMarkup) {
      for (const attribute of attributes) attribute.name = attribute.name.toLowerCase()
      builder.startTag(tagToken(Token.TokenType.START_TAG, name, attributes), node)
    } else {
      this.refuseStart(name, spellStartTag(name, attributes))
    }
    this.seenTag = true

    this.children(node, innerSpace(node, space))

    if (voidTags.has(name)) return
    if (isMarkup) {
      // An unclosed `<textarea>` ends with the element that it was typed in.
      const unclosed = builder.openTextElement
      if (unclosed && unclosed !== name) builder.endTag(unclosed)
      builder.endTag(name)
    } else {
      this.refuseEnd(`</${name}>`)
    }
  }

  private comment(value: string): void {
    if (!this.rules.stripComments) this.builder.comment(value)
  }

  private allows(name: string): boolean {
    // Nothing closes `plaintext`: it would swallow the page around the output.
    return name !== 'plaintext' && this.rules.allowsTag(name, this.builder.inForeignContent)
  }

  private allowsStart(name: string, attributes: Token.Attribute[]): boolean {
    return this.allows(name) && (this.rules.passesGuards?.(name, attributes) ?? true)
  }

  private refuseStart(name: string, typed: string): void {
    if (!this.rules.strip) this.builder.text(typed)
    else if (this.seenTag && blockTags.has(name)) this.builder.text('\n')
  }

  private refuseEnd(typed: string): void {
    if (!this.rules.strip) this.builder.text(typed)
  }
}

/** A tag that nobody typed, as Python-Markdown writes it. */
function spellStartTag(name: string, attributes: Token.Attribute[]): string {
  const pairs = attributes.map(({name, value}) => ` ${name}="${value}"`).sort()
  return `<${name}${pairs.join('')}${voidTags.has(name) ? ' />' : '>'}`
}
