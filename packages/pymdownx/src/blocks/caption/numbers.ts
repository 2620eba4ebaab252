import {decodeReferences, RepeatBudget, setProperties} from '@pymd/util'
import type {Paragraph, Parent, Root} from 'mdast'
import type {VFile} from 'vfile'
import {holdsOnlyText} from '../../containers/nodes.js'
import {Counter} from './counter.js'
import type {Caption, CaptionPrefix, Figure} from './nodes.js'
import type {Resolved} from './options.js'

/** A figure around another one. With a level, it counts as that many more. */
interface Ancestor {
  kind: string
  level: number | undefined
}

/** Give the figures whose type has a prefix their number and their id. */
export function numberFigures(tree: Root, file: VFile, settings: Resolved): void {
  const budget = new RepeatBudget(file, 'remark-blocks-caption', 'further figures get no number')
  const counters = new Map<string, Counter>()
  const ancestors: Ancestor[] = []
  walk(tree)

  function walk(parent: Parent): void {
    for (const node of parent.children) {
      if (!('children' in node) || holdsOnlyText(node)) continue
      const caption =
        node.type === 'figure' && node.children.find((part) => part.type === 'caption')
      if (caption) ancestors.push(number(node, caption))
      walk(node)
      if (caption) ancestors.pop()
    }
  }

  function number(figure: Figure, caption: Caption): Ancestor {
    const own = {kind: caption.kind, level: caption.level}
    const prefix = settings.types.get(caption.kind)?.prefix
    const text = prefix && (settings.auto ? countedNumber(caption, own) : givenNumber(caption))
    if (text && budget.allows(2 * text.length, figure)) {
      const id = figure.data?.hProperties?.id ?? `__${caption.kind}_${text.replaceAll('.', '_')}`
      setProperties(figure, {id})
      addPrefix(caption, prefix.replace(/\{0?\}/g, text), settings.auto)
    }
    return own
  }

  function givenNumber({level, number}: Caption): string | undefined {
    if (level === undefined) return number
    return budget.allows(level, tree) ? `1${'.1'.repeat(level)}` : undefined
  }

  /** Also settles the level that the figure has for those in it. */
  function countedNumber(caption: Caption, own: Ancestor): string | undefined {
    let depth = caption.level ?? 0
    for (const {kind, level} of ancestors.toReversed()) {
      if (kind !== caption.kind) continue
      depth += (level ?? 0) + 1
      if (level !== undefined) own.level = depth + 1
    }
    if (settings.autoLevel > 0 && depth >= settings.autoLevel) return undefined

    const given = caption.number?.split('.').map(BigInt)
    if (given) own.level = given.length - 1 - depth
    depth = given ? given.length - 1 : depth
    if (depth < 0 || !budget.allows(depth, caption)) return undefined
    const counter = counters.get(caption.kind) ?? new Counter()
    counters.set(caption.kind, counter)
    return counter.next(depth, given).join('.')
  }
}

/** The paragraph that a caption starts with, also in the author's own `<p>`, or a new one. */
function openingParagraph(parent: Parent): Paragraph {
  const [first] = parent.children
  if (first?.type === 'paragraph') return first
  if (first?.data?.hName === 'p' && 'children' in first) return openingParagraph(first)
  const paragraph: Paragraph = {type: 'paragraph', children: []}
  if (parent.type !== 'caption') paragraph.data = {unwrapped: true}
  parent.children.unshift(paragraph)
  return paragraph
}

function addPrefix(caption: Caption, value: string, isCounted: boolean): void {
  const {children} = openingParagraph(caption)
  const first = children[0]?.type
  if (first === 'captionPrefix') return

  const prefix: CaptionPrefix = {
    type: 'captionPrefix',
    // The reference counts after it has read the text, and then sees none before an element.
    spaced: isCounted ? first === 'text' || first === 'html' : first !== undefined,
    children: [
      value.includes('<') ? {type: 'html', value} : {type: 'text', value: decodeReferences(value)}
    ],
    data: {hName: 'span', hProperties: {className: ['caption-prefix']}}
  }
  if (prefix.spaced) children.unshift({type: 'text', value: ' '})
  children.unshift(prefix)
}
