import {checkLimit, type TriggeredTransform} from '@pymd/util'
import type {Root} from 'mdast'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import {combineExtensions} from 'micromark-util-combine-extensions'
import type {Extension, ParseContext} from 'micromark-util-types'
import {Grammar} from './grammar.js'
import {kinds, type Options, resolveOptions} from './options.js'
import {createParser} from './parse.js'

/** The extensions that `mdast-util-from-markdown` would be given. */
export interface ParserExtensions {
  extensions?: Extension[] | undefined
  mdastExtensions?: Array<FromMarkdownExtension | FromMarkdownExtension[]> | undefined
}

const noConstructs: Extension = {
  contentInitial: {},
  disable: {null: []},
  document: {},
  flow: {},
  text: {}
}

/**
 * A function that gives the tree that `mdast-util-from-markdown` gives with the dialect, but
 * spares micromark's pass over each character. There is none if micromark has work to do: for
 * other people's syntax, or for a kind that is off.
 */
export function directParser(
  options: Options | null | undefined,
  {extensions = [], mdastExtensions = []}: ParserExtensions
): ((text: string) => Root) | undefined {
  const settings = resolveOptions(options)
  if (kinds.some((kind) => !settings[kind])) return undefined
  const constructs = combineExtensions([noConstructs, ...extensions])
  const grammar = new Grammar(settings, {constructs} as ParseContext)
  if (grammar.hasForeign('document') || grammar.hasForeign('flow') || grammar.hasForeign('text')) {
    return undefined
  }

  const parse = createParser(grammar)
  const transforms: TriggeredTransform[] = mdastExtensions
    .flat()
    .flatMap((extension) => extension.transforms ?? [])
  return (text) => {
    checkLimit('maxLength', text.length, settings)
    // micromark does this much to a text before any construct sees it.
    const prepared = text.replace(/^\uFEFF/, '').replaceAll('\0', '\uFFFD')
    let tree: Root = parse(prepared).root
    for (const transform of transforms) {
      if (transform.trigger?.(prepared) ?? true) tree = transform(tree) || tree
    }
    return tree
  }
}
