// A tree that was parsed from a rewritten text does not hold what the author typed. So the blocks
// in question are kept as text, and written in place of their nodes.
import type {Literal, Root, RootContent} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import type {Node} from 'unist'
import {floorIndex} from '../grammar/finder.js'
import {aroundRoot} from '../serialize/around-root.js'
import type {Edit, Range} from './edits.js'

declare module 'mdast' {
  interface RootData {
    /** The blocks that were changed before parsing: their offsets, and their text as typed. */
    verbatim?: Edit[] | undefined
  }
}

export function rangeOf({position}: Node): Range | undefined {
  const [start, end] = [position?.start.offset, position?.end.offset]
  return start === undefined || end === undefined ? undefined : {start, end}
}

/** Record the lines of `changed` and of the blocks that no blank line parts from them. */
export function keepVerbatim(tree: Root, source: string, changed: Range[]): void {
  const all = [
    ...changed.map(({start, end}) => ({start, end, isChanged: true})),
    ...tree.children.flatMap((node) => {
      const range = rangeOf(node)
      return range ? [{start: range.start, end: range.end, isChanged: false}] : []
    })
  ].sort((a, b) => a.start - b.start)

  const isInLine = (offset: number): boolean =>
    offset < source.length && source[offset] !== '\n' && source[offset] !== '\r'
  const groups: typeof all = []
  for (const range of all) {
    let group = groups.at(-1)
    let {start} = range
    while (start > (group?.end ?? 0) && isInLine(start - 1)) start--
    if (!group || !/^\r?\n?$/.test(source.slice(group.end, start))) {
      group = {...range, start}
      groups.push(group)
    }
    group.isChanged ||= range.isChanged
    group.end = Math.max(group.end, range.end)
    while (isInLine(group.end)) group.end++
  }

  const verbatim = groups
    .filter(({isChanged}) => isChanged)
    .map(({start, end}) => ({start, end, text: source.slice(start, end)}))
  tree.data = {...tree.data, verbatim}
}

/** An extension for `mdast-util-to-markdown` that writes what `keepVerbatim` recorded. */
export function verbatimToMarkdown(): Options {
  const root = aroundRoot('verbatim', (_, write, tree) => {
    const {children, data} = tree
    if (!data?.verbatim) return write()
    try {
      tree.children = withVerbatim(children, data.verbatim)
      return write()
    } finally {
      tree.children = children
    }
  })
  const handlers = {verbatimBlock: ({value}: Literal): string => value}
  return {extensions: [root], handlers: handlers as Options['handlers']}
}

function withVerbatim(children: RootContent[], blocks: Edit[]): RootContent[] {
  const starts = blocks.map(({start}) => start)
  const result: RootContent[] = []
  let next = 0

  for (const node of outside(children)) {
    addBlocksBefore(rangeOf(node)?.start ?? -1)
    result.push(node)
  }
  addBlocksBefore(Number.POSITIVE_INFINITY)
  return result

  function addBlocksBefore(offset: number): void {
    for (let block = blocks[next]; block && block.start < offset; block = blocks[++next]) {
      const lines = block.text.split(/\r\n?|\n/)
      const value = lines.slice(0, lines.findLastIndex(Boolean) + 1).join('\n')
      if (value) result.push({type: 'verbatimBlock', value} as unknown as RootContent)
    }
  }

  /** A generated node, such as the list of footnotes, may hold nodes from those blocks. */
  function outside(nodes: RootContent[]): RootContent[] {
    return nodes.flatMap((node) => {
      const range = rangeOf(node)
      if (range)
        return range.end <= (blocks[floorIndex(starts, range.start)]?.end ?? -1) ? [] : node
      if (!('children' in node)) return node
      const children = outside(node.children)
      return children.length > 0 ? ({...node, children} as RootContent) : []
    })
  }
}
