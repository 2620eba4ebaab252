import {type Leaf, matchAt} from '@pymd/util'
import {labelPattern, referenceNode} from './nodes.js'

const reference = new RegExp(labelPattern, 'y')

/** `[^label]`, if a note has that label. */
export const footnoteReference: Leaf = {
  name: 'footnoteReference',
  priority: 175,
  marker: '[^',
  reader: (scan) => (start) => {
    if (!matchAt(reference, scan.text, start)) return undefined
    const end = reference.lastIndex
    const label = scan.source(start + 2, end - 1)
    if (!scan.labels.has(`footnote:${label}`)) return undefined
    return {end, build: () => referenceNode(label)}
  }
}
