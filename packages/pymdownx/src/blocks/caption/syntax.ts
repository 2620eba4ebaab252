import type {Attribute} from '@pymd/util'
import type {Extension} from 'micromark-util-types'
import type {BlockKind, GivenBlock} from '../core/kind.js'
import {parseSelector} from '../core/selector.js'
import {blockSyntax} from '../core/syntax.js'
import type {Caption} from './nodes.js'
import {type Options, resolveOptions} from './options.js'

/** An extension for micromark. */
export function blocksCaption(options?: Readonly<Options> | null): Extension {
  const {types, prepend} = resolveOptions(options)
  const kinds = [...types.keys()].map(
    (name): BlockKind => ({
      name,
      create(given) {
        const node = captionNode(name, prepend, given)
        return node && {node}
      }
    })
  )
  return blockSyntax({name: 'blocksCaption'}, kinds)
}

/** The argument is `< 2.1 #id.class`, each part optional. `^2` in place of a number is a level. */
function captionNode(kind: string, prepend: boolean, given: GivenBlock): Caption | undefined {
  const {argument = '', attributes} = given
  const [, side, caret, number, selector = ''] =
    /^([<>])?\s*(?:(\^)?([1-9][\d.]*)(?: |$))?\s*(.*)$/s.exec(argument) ?? []
  const selected = parseSelector(selector)
  const isValid = !number || !(caret ? /\./ : /\.(?![1-9])/).test(number)
  if (!selected || !isValid) return undefined

  return {
    type: 'caption',
    kind,
    prepend: side ? side === '<' : prepend,
    ...(number && (caret ? {level: Number(number)} : {number})),
    figureAttributes: merge(selected, attributes),
    children: [],
    data: {hName: 'figcaption'}
  }
}

/** `attrs` wins over the selector, but their classes add up. */
function merge(selected: Attribute[], attrs: Attribute[]): Attribute[] {
  const all = [...selected, ...attrs]
  if (!selected.some(([name]) => name === '.')) return all
  const classes = new Set(all.flatMap(([name, value]) => (name === '.' ? value : [])))
  const sorted = [...classes].sort().map((value): Attribute => ['.', value])
  return [...all.filter(([name]) => name !== '.'), ...sorted]
}
