// Some of the dialect's trees have no tidy spelling: an empty item, a quote under a title, a note
// between two items. So what was written is read back, and a block that would come out as another
// stays as it was typed.
import {decodeReferences, keepVerbatim, type Range, rangeOf, useLast} from '@pymd/util'
import type {Nodes, Root} from 'mdast'
import type {Processor} from 'unified'
import {formattedSource} from './typed-text.js'

interface Formatter {
  parse(text: string): Root
  write(tree: Root): string
}

/** Keep `remark-stringify` from changing the page of a tree that no other plugin has changed. */
export function readBackFormatted(processor: Processor): void {
  useLast(processor, () => {
    const {compiler} = processor
    if (!compiler) return undefined
    processor.compiler = (tree, file) => {
      const written = compiler(tree, file)
      const source = formattedSource(tree)
      if (!source || typeof written !== 'string') return written

      // Each reading gets a file of its own, so that no message is given twice.
      const {cwd, history} = file
      const formatter: Formatter = {
        parse: (value) => processor.parse({cwd, history, value}) as Root,
        write: (other) => compiler(other, file) as string
      }
      return checked(source, written, formatter)
    }
    return undefined
  })
}

function checked(source: string, written: string, formatter: Formatter): string {
  const {parse, write} = formatter
  const typed = parse(source)
  if (readsBack(typed, written, formatter)) return written
  // Another plugin has changed the tree, and its changes must not be lost.
  const plain = write(typed)
  if (withoutEscapes(plain) !== withoutEscapes(written)) return written
  if (plain !== written && readsBack(typed, plain, formatter)) return written

  const mended = writeAroundFaults(source, formatter)
  const isSound =
    shapeOf(parse(mended)) === shapeOf(typed) && writeAroundFaults(mended, formatter) === mended
  return isSound ? mended : source
}

/** Whether a text gives this tree, and would be written the same once more. */
function readsBack(tree: Root, written: string, {parse, write}: Formatter): boolean {
  const again = parse(written)
  return shapeOf(again) === shapeOf(tree) && write(again) === written
}

function writeAroundFaults(source: string, formatter: Formatter): string {
  const {parse, write} = formatter
  const isFaulty = ({start, end}: Range): boolean => {
    const part = parse(source.slice(start, end))
    return !readsBack(part, write(part), formatter)
  }

  const tree = parse(source)
  const faults: Range[] = [...(tree.data?.verbatim ?? [])]
  let previous: Range | undefined
  for (const block of blocksOf(tree, source)) {
    // A block may also be fine alone, and run into the one before.
    const pair = previous && {start: previous.start, end: block.end}
    const fault = isFaulty(block) ? block : pair && isFaulty(pair) ? pair : undefined
    if (fault) faults.push(fault)
    previous = block
  }
  keepVerbatim(tree, source, faults)
  return write(tree)
}

/** The whole lines of the top-level blocks. Those that touch count as one. */
function blocksOf(tree: Root, source: string): Range[] {
  const copy = {...tree}
  keepVerbatim(
    copy,
    source,
    tree.children.flatMap((node) => rangeOf(node) ?? [])
  )
  return copy.data?.verbatim ?? []
}

/** What of a tree shows in its page. */
function shapeOf(tree: Root): string {
  return JSON.stringify(tree, function (this: Nodes, key, value) {
    if (key === 'position' || key === 'source' || key === 'referenceType') return undefined
    if (key === 'data') return value?.unwrapped
    return key === 'value' && this.type === 'text' ? value.replace(/\s+/g, ' ') : value
  })
}

/** Our own steps can make a text get escapes that it did not have. */
function withoutEscapes(text: string): string {
  return decodeReferences(text).replaceAll('\\', '')
}
