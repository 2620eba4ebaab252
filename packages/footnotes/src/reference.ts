import {inlinePriority, type Leaf, type LeafMatch, type LeafText, matchAt} from '@pymd/util'
import {labelPattern, referenceNode} from './nodes.js'

const pattern = new RegExp(labelPattern, 'y')

/** `[^label]`, if a note has that label. */
export const reference: Leaf = {
  name: 'footnoteReference',
  priority: inlinePriority.footnote,
  marker: '[^',
  reader: (scan) => (start) => read(scan, start)
}

/** Keeps the `!` before a reference from opening an image on CommonMark. */
export const bang: Leaf = {
  name: 'footnoteBang',
  priority: inlinePriority.footnote,
  marker: '![^',
  reader: (scan) => (start) =>
    scan.isDialect ? undefined : read(scan, start + 1) && {end: start + 1, build: () => '!'}
}

function read(scan: LeafText, start: number): LeafMatch | undefined {
  if (!matchAt(pattern, scan.text, start)) return undefined
  const end = pattern.lastIndex
  const label = scan.source(start + 2, end - 1)
  return scan.labels.has(`footnote:${label}`) ? {end, build: () => referenceNode(label)} : undefined
}
