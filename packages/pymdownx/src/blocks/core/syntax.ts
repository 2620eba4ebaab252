import {type DialectRules, dialectRules, lineConstruct} from '@pymd/util'
import {codes, types} from 'micromark-util-symbol'
import type {Extension, TokenizeContext} from 'micromark-util-types'
import {blockRules} from './dialect-rule.js'
import type {BlockKind} from './kind.js'
import {BlockReader} from './reader.js'

declare module 'micromark-util-types' {
  interface Extension {
    /** micromark merges this like any other field, so a reader knows the kinds of all plugins. */
    pymdBlocks?: {null: BlockKind[]} | undefined
  }
}

/** An extension for micromark that reads these kinds of blocks, beside any other `rules`. */
export function blockSyntax(rules: DialectRules, kinds: BlockKind[]): Extension {
  const construct = lineConstruct(
    {name: 'pymdBlock', concrete: true},
    (context) =>
      new BlockReader(context.parser.constructs.pymdBlocks?.null ?? [], indentOf(context))
  )
  return {
    flow: {[codes.slash]: construct},
    pymdBlocks: {null: kinds},
    pymd: dialectRules({...rules, blocks: blockRules(kinds), escapable: '/'})
  }
}

/** The spaces that micromark has taken before a construct. */
export function indentOf({events, sliceSerialize}: TokenizeContext): number {
  const token = events.at(-1)?.[1]
  return token?.type === types.linePrefix ? sliceSerialize(token, true).length : 0
}
