// Some trees have no tidy spelling: an empty item, a note between two items, two kinds of list in
// a tight item. So what was written is read back, and a block that would come out as another stays
// as it was typed.
import type {Nodes, Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {addExtensions} from '../plugin/extensions.js'
import {stepPriority} from '../plugin/priorities.js'
import {surveyedRun} from '../plugin/steps.js'
import {useLast} from '../plugin/use-last.js'
import type {Range} from '../text/edits.js'
import {keepVerbatim, rangeOf, verbatimToMarkdown} from '../text/verbatim.js'
import {aroundRoot} from './around-root.js'

interface Formatter {
  parse(text: string): Root
  /** The tree after our steps, since an escape can change what they find. */
  read(text: string): Root
  /** The blocks that touch `typed` are written as they are. */
  format(text: string, typed?: Range[]): string
}

/** Marks a compiler that reads back. A symbol, as several copies of this module may meet. */
const checking = Symbol.for('pymd.readsBack')

/** Keep `remark-stringify` from changing the page of a tree that no other plugin has changed. */
export function readBackFormatted(processor: Processor): void {
  // Only the serializer runs this hook, so it tells Markdown from any other output.
  let last: {source: string | undefined} | undefined
  const hook = aroundRoot('readBack', (state, write) => {
    const written = write()
    last = {source: state.pymdSource}
    return written
  })
  addExtensions(processor, {toMarkdown: {extensions: [hook, verbatimToMarkdown()]}})

  useLast(processor, () => {
    const {compiler} = processor
    if (!compiler) return undefined
    const inner = (compiler as {[checking]?: typeof compiler})[checking] ?? compiler
    const outer: typeof compiler = (tree, file) => {
      const written = inner(tree, file)
      const source = last && (last.source ?? String(file).replace(/^\uFEFF/, ''))
      try {
        if (!source || typeof written !== 'string') return written
        const formatter = formattersOf(processor, inner as Write, file).find(
          ({format}) => format(source) === written
        )
        // Without one, another plugin has changed the tree, and its changes must not be lost.
        return formatter ? checked(source, written, formatter) : written
      } finally {
        last = undefined
      }
    }
    processor.compiler = Object.assign(outer, {[checking]: inner})
    return undefined
  })
}

type Write = (tree: Root, file: VFile) => string

/** A tree may be written after our steps, or right after it is parsed. */
function formattersOf(processor: Processor, write: Write, original: VFile): Formatter[] {
  const ownSteps = (processor.data('pymdSteps') ?? []).filter(
    ({name, priority}) => Object.hasOwn(stepPriority, name) || priority === stepPriority.layout
  )
  // Each reading gets a file of its own, so that no message is given twice.
  const fileOf = (value: string): VFile =>
    new (original.constructor as typeof VFile)({
      cwd: original.cwd,
      history: original.history,
      value
    })
  const parse = (text: string): Root => processor.parse(fileOf(text)) as Root

  const runSteps = surveyedRun(ownSteps)
  function read(text: string): Root {
    const tree = parse(text)
    runSteps(tree, fileOf(text))
    return tree
  }

  return [runSteps, undefined].map((run) => ({
    parse,
    read,
    format(text, typed) {
      const file = fileOf(text)
      const tree = processor.parse(file) as Root
      if (typed) keepVerbatim(tree, text, [...(tree.data?.verbatim ?? []), ...typed])
      run?.(tree, file)
      return write(tree, file)
    }
  }))
}

function checked(source: string, written: string, formatter: Formatter): string {
  if (readsBack(source, written, formatter)) return written
  const format = (text: string): string => formatter.format(text, findFaults(text, formatter))
  const mended = format(source)
  return readsBack(source, mended, {...formatter, format}) ? mended : source
}

/** Whether a text gives the tree of its source, and would be written the same once more. */
function readsBack(source: string, written: string, {read, format}: Formatter): boolean {
  if (written === source) return true
  return shapeOf(read(written)) === shapeOf(read(source)) && format(written) === written
}

function findFaults(source: string, formatter: Formatter): Range[] {
  const isFaulty = ({start, end}: Range): boolean => {
    const part = `${source.slice(start, end)}\n`
    return !readsBack(part, formatter.format(part), formatter)
  }
  // This gives the whole lines of each top-level block, and those that touch as one.
  const tree = formatter.parse(source)
  const ranges = tree.children.flatMap((node) => rangeOf(node) ?? [])
  keepVerbatim(tree, source, ranges)

  return (tree.data?.verbatim ?? []).flatMap((block, index, blocks) => {
    if (isFaulty(block)) return block
    // A block may also be fine alone, and run into the one before.
    const previous = blocks[index - 1]
    const pair = previous && {start: previous.start, end: block.end}
    return pair && isFaulty(pair) && !isFaulty(previous) ? pair : []
  })
}

const spellingFields = new Set(['referenceType', 'source'])

/** What of a tree shows in its page. */
function shapeOf(tree: Root): string {
  return JSON.stringify(tree, function (this: Nodes, key, value) {
    // A node may have other positions than its own, as a note has that of its definition.
    if (spellingFields.has(key) || value?.start?.line) return undefined
    if (key === 'data') return value?.unwrapped
    return key === 'value' && this.type === 'text' ? value.replace(/\s+/g, ' ') : value
  })
}

declare module 'mdast-util-to-markdown' {
  interface State {
    /** The text that the tree was parsed from, if that is known. */
    pymdSource?: string
  }
}
