import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {addExtensions} from '../plugin/extensions.js'
import {useLast} from '../plugin/use-last.js'
import {type Edit, EditedText, type Range, relocate} from './edits.js'
import {Points} from './points.js'
import {keepVerbatim, rangeOf, verbatimToMarkdown} from './verbatim.js'

/** Changes the text before it is parsed. The tree points at the text as the author wrote it. */
export interface Rewriter {
  name: string
  /** Higher goes first. See `rewriterPriority`. */
  priority: number
  /** `place` gives the position in the file for a range of `text`. */
  run(text: string, file: VFile, place: (range: Range) => Position): Rewrite | undefined
}

export interface Rewrite {
  /** In order, and without overlaps. */
  edits: readonly Edit[]
  /** Gets the tree while it still points at the edited text. */
  finish?(tree: Root, text: string): void
}

declare module 'unified' {
  interface Data {
    pymdRewriters?: Rewriter[]
  }
}

/** Run a rewriter before the processor's parser. `remark-stringify` undoes what it changed. */
export function addRewriter(processor: Processor, rewriter: Rewriter): void {
  const data = processor.data()
  // A copy of a frozen processor inherits its data, and then attaches each plugin again.
  const others = (data.pymdRewriters ?? []).filter(({name}) => name !== rewriter.name)
  data.pymdRewriters = [...others, rewriter]
  addExtensions(processor, {toMarkdown: verbatimToMarkdown()})

  useLast(processor, () => {
    const {parser} = processor
    const rewriters = data.pymdRewriters ?? []
    if (!parser || rewriters.at(-1) !== rewriter) return undefined
    const sorted = rewriters.toSorted((a, b) => b.priority - a.priority)
    processor.parser = (document, file) =>
      parseRewritten(document, file, sorted, (text) => parser(text, file) as Root)
    return undefined
  })
}

/** MkDocs takes the front matter first, so an included file's is text. `meta` comes later. */
export function withoutNewHeader(edits: Edit[], processor: Processor): Edit[] {
  const [first] = edits
  const hasMeta = processor.data('pymdSteps')?.some(({name}) => name === 'meta')
  if (first?.start === 0 && !hasMeta) first.text = `\n${first.text}`
  return edits
}

function parseRewritten(
  document: string,
  file: VFile,
  rewriters: Rewriter[],
  parse: (text: string) => Root
): Root {
  // micromark's offsets do not count a byte-order mark.
  const original = document.replace(/^\uFEFF/, '')
  const layers: Array<Rewrite & {before: string; edited: EditedText}> = []
  let points: Points | undefined
  let text = original

  for (const rewriter of rewriters) {
    const rewrite = rewriter.run(text, file, place)
    if (!rewrite?.edits.length) continue
    const edited = new EditedText(text, rewrite.edits)
    layers.unshift({...rewrite, before: text, edited})
    text = edited.text
  }
  if (layers.length === 0) return parse(document)

  const tree = parse(text)
  let changed: Range[] = []
  for (const {before, edited, edits, finish} of layers) {
    finish?.(tree, edited.text)
    const touched = [...changed, ...blocksTouching(tree, edited.ranges)]
    changed = [...edits, ...touched.map((range) => undo(range, edited))]
    const source = new Points(before)
    relocate(tree, source, edited.toSource)
    tree.position = source.position(0, before.length)
  }
  keepVerbatim(tree, original, changed)
  return tree

  function place(range: Range): Position {
    const {start, end} = layers.reduce((inner, {edited}) => undo(inner, edited), range)
    points ??= new Points(original)
    return points.position(start, end)
  }
}

function undo(range: Range, {toSource}: EditedText): Range {
  const start = toSource(range.start, false)
  return {start, end: Math.max(start, toSource(range.end, true))}
}

function blocksTouching(tree: Root, sorted: Range[]): Range[] {
  let next = 0
  return tree.children.flatMap((node) => {
    const block = rangeOf(node)
    if (!block) return []
    while ((sorted[next]?.end ?? block.start) < block.start) next++
    return next < sorted.length && (sorted[next] as Range).start <= block.end ? [block] : []
  })
}
