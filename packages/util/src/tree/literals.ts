// mdast keeps no trace of escapes, yet `\"` must stay straight and `\{` must open no attribute
// list. So text nodes record which of their characters were escapes or character references, and
// how they were typed.
import type {Text} from 'mdast'
import type {CompileContext, Extension} from 'mdast-util-from-markdown'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Token} from 'micromark-util-types'
import {encodeCharacter} from '../grammar/entities.js'
import {type Marks, marksOf, type Typed} from './marks.js'

/** Stands for text that no rule may match, as the reference's placeholders do. */
export const maskCharacter = '\u0003'

/** Record that `value` is literal from `from` to its end, and what was typed for that. */
export function markLiteral(node: Text, from: number, source?: string): void {
  node.data ??= {}
  node.data.literal ??= []
  for (let index = from; index < node.value.length; index++) node.data.literal.push(index)
  node.data.marked = node.value
  if (source !== undefined) markTyped(node, from, source)
}

/** Record what was typed for `value` from `from` to its end, so that it is written back. */
export function markTyped(node: Text, from: number, source: string): void {
  node.data ??= {}
  node.data.typed ??= []
  node.data.typed.push([from, node.value.length, source])
  node.data.marked = node.value
}

/** A text's value with its literal characters masked. */
export function maskLiterals(node: Text): string {
  const {value} = node
  let result = ''
  for (const index of marksOf(node).literal) {
    if (index < value.length) result += value.slice(result.length, index) + maskCharacter
  }
  return result + value.slice(result.length)
}

/** Record literals when micromark's own constructs parse the text. */
export function literalsFromMarkdown(): Extension {
  const starts = new WeakMap<Token, number>()

  function enter(this: CompileContext, token: Token): undefined {
    this.config.enter.data?.call(this, token)
    starts.set(token, (this.stack.at(-1) as Text).value.length)
  }

  function exit(this: CompileContext, token: Token): undefined {
    // Whether the host's handlers for the inner tokens close the text depends on its version.
    if (this.stack.at(-1)?.type === 'text') this.stack.pop()
    const parent = this.stack.at(-1)
    const node = parent && 'children' in parent ? parent.children.at(-1) : undefined
    if (node?.type !== 'text') return
    markLiteral(node, starts.get(token) ?? node.value.length, this.sliceSerialize(token))
    if (node.position) {
      const {line, column, offset} = token.end
      node.position.end = {line, column, offset}
    }
  }

  return {
    enter: {characterEscape: enter, characterReference: enter},
    exit: {characterEscape: exit, characterReference: exit}
  }
}

/** Write literals, and all else that has a `typed` form, as the author did. */
export function literalsToMarkdown(): Options {
  return {handlers: {text}}
}

/** A text with what was typed in the place of what it became. `plain` writes the ranges between. */
export function spellText(
  node: Text,
  escapable = /[!-/:-@[-`{-~]/,
  plain: (value: string, before: string | undefined, after: string | undefined) => string = String
): string {
  const {value} = node
  const parts: string[] = []
  let from = 0
  for (const [start, end, source] of spellingsOf(value, marksOf(node), escapable)) {
    if (start < from) continue
    if (start > from) parts.push(plain(value.slice(from, start), parts.at(-1)?.at(-1), source[0]))
    parts.push(source)
    from = end
  }
  if (from < value.length) parts.push(plain(value.slice(from), parts.at(-1)?.at(-1), undefined))
  return parts.join('')
}

/** In order. A literal that code made has no typed form, and gets one that comes second. */
function spellingsOf(value: string, {literal, typed}: Marks, escapable: RegExp): Typed[] {
  const made = literal
    .filter((index) => index < value.length)
    .map((index): Typed => {
      const character = String.fromCodePoint(value.codePointAt(index) as number)
      const source = escapable.test(character) ? `\\${character}` : encodeCharacter(character)
      return [index, index + character.length, source]
    })
  return [...typed, ...made].sort((a, b) => a[0] - b[0])
}

const text: Handle = (node: Text, parent, state, info) => {
  if (state.pymdVerbatim) return spellText(node, state.pymdEscapable)
  const index = state.indexStack.at(-1) ?? 0
  return spellText(node, state.pymdEscapable, (value, before, after) =>
    state.safe(value, {
      ...info,
      ...(before ? {before} : {beforeNode: parent?.children[index - 1]}),
      ...(after ? {after} : {afterNode: parent?.children[index + 1]})
    })
  )
}

declare module 'mdast-util-to-markdown' {
  interface State {
    /** What a backslash escapes, if that is not all ASCII punctuation. */
    pymdEscapable?: RegExp
    /** Whether the text being written is still as it was read, and so needs no new escapes. */
    pymdVerbatim?: boolean
  }
}

declare module 'mdast' {
  interface LinkData {
    /** Whether the link was written as `<url>`. Its text is then no prose. */
    autolink?: boolean
  }
}
