// mdast keeps no trace of escapes, yet `\"` must stay straight and `\{` must open no attribute
// list. So text nodes record which of their characters were escapes or character references.
import type {Text} from 'mdast'
import type {CompileContext, Extension} from 'mdast-util-from-markdown'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Token} from 'micromark-util-types'
import {encodeCharacter} from '../grammar/entities.js'

declare module 'mdast' {
  interface TextData {
    /** Sorted indices in `value` of what was written as an escape or a character reference. */
    literal?: number[]
  }
}

/** Stands for text that no rule may match, as the reference's placeholders do. */
export const maskCharacter = '\u0003'

/** Record that `value` is literal from `from` to its end. */
export function markLiteral(node: Text, from: number): void {
  node.data ??= {}
  node.data.literal ??= []
  for (let index = from; index < node.value.length; index++) node.data.literal.push(index)
}

/** A text's value with its literal characters masked. */
export function maskLiterals({value, data}: Text): string {
  let result = ''
  for (const index of data?.literal ?? []) {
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

  function mark(context: CompileContext, token: Token): void {
    const parent = context.stack.at(-1)
    const node = parent && 'children' in parent ? parent.children.at(-1) : undefined
    if (node?.type !== 'text') return
    markLiteral(node, starts.get(token) ?? node.value.length)
    if (node.position) {
      const {line, column, offset} = token.end
      node.position.end = {line, column, offset}
    }
  }

  return {
    enter: {characterEscape: enter, characterReference: enter},
    exit: {
      characterEscape(token) {
        mark(this, token)
      },
      characterReference(token) {
        this.stack.pop()
        mark(this, token)
      }
    }
  }
}

/** Write literals as escapes again. */
export function literalsToMarkdown(): Options {
  return {handlers: {text}}
}

const text: Handle = (node: Text, _, state, info) => {
  const {value} = node
  const escapable = state.pymdEscapable ?? /[!-/:-@[-`{-~]/
  let result = ''
  let from = 0
  const addPlain = (to: number, after: string): void => {
    const before = from === 0 ? info.before : ';'
    if (to > from) result += state.safe(value.slice(from, to), {before, after})
  }

  for (const index of node.data?.literal ?? []) {
    if (index < from || index >= value.length) continue
    const character = String.fromCodePoint(value.codePointAt(index) as number)
    const spelled = escapable.test(character) ? `\\${character}` : encodeCharacter(character)
    addPlain(index, spelled.charAt(0))
    result += spelled
    from = index + character.length
  }
  addPlain(value.length, info.after)
  return result
}

declare module 'mdast-util-to-markdown' {
  interface State {
    /** What a backslash escapes, if that is not all ASCII punctuation. */
    pymdEscapable?: RegExp
  }
}

declare module 'mdast' {
  interface LinkData {
    /** Whether the link was written as `<url>`. Its text is then no prose. */
    autolink?: boolean
  }
}
