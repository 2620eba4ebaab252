// What other people's plugins, and people who format in place, rely on. Each check gives a list of
// faults in words, which is empty if all is well.
import {decodeReferences} from '@pymd/util'
import {assert} from 'mdast-util-assert'

const words = (text) => new Set(text.split(' '))
const blocks = words('blockquote code definition heading list paragraph table thematicBreak')
const spans = words(
  'delete emphasis image imageReference inlineCode link linkReference strong text'
)
const holdsBlocks = words('blockquote footnoteDefinition listItem root')
const holdsSpans = words('delete emphasis heading link linkReference paragraph strong tableCell')
const parentTypes = {listItem: 'list', tableCell: 'tableRow', tableRow: 'table'}

function mayHold(parent, {type}) {
  if (Object.values(parentTypes).includes(parent.type)) return parentTypes[type] === parent.type
  if (type in parentTypes) return false
  if (holdsBlocks.has(parent.type)) return !spans.has(type)
  return !holdsSpans.has(parent.type) || !blocks.has(type)
}

/** How a tree is not valid mdast with ordered, nested positions that point into `text`. */
export function treeFaults(tree, text) {
  const faults = []
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (m) => m.index + m[0].length)]
  const report = (node, fault) =>
    faults.push(`${node.type} at ${node.position?.start.line}: ${fault}`)
  check(tree)
  return faults

  function check(node) {
    try {
      // `assert` would not know the standard nodes in a custom one, so it gets one at a time.
      assert(node.children ? {...node, children: []} : node)
    } catch (error) {
      report(node, error.message.split(':')[0])
    }
    const {start, end} = node.position ?? {}
    if (start && !(start.offset <= end.offset && end.offset <= text.length)) {
      report(node, 'ends before it starts, or after the text')
    }
    // micromark's offsets leave out a byte-order mark.
    for (const {line, column, offset} of start && !text.startsWith('\uFEFF') ? [start, end] : []) {
      if (lineStarts[line - 1] + column - 1 !== offset) report(node, 'has a point that is not true')
    }

    let previous
    for (const child of node.children ?? []) {
      if (!mayHold(node, child)) report(child, `may not be in ${node.type}`)
      const {position} = child
      if (position && previous && position.start.offset < previous.position.end.offset) {
        report(child, `starts before the end of ${previous.type}`)
      }
      if (
        position &&
        start &&
        (position.start.offset < start.offset || position.end.offset > end.offset)
      ) {
        report(child, `is not inside ${node.type}`)
      }
      if (position) previous = child
      check(child)
    }
  }
}

/** The faults of the tree that a processor parses, and of the one that it transforms. */
export function treesFaults(processor, text) {
  const tree = processor.parse(text)
  const parsed = treeFaults(tree, text).map((fault) => `parsed ${fault}`)
  const transformed = treeFaults(processor.runSync(tree, text), text)
  return [...parsed, ...transformed.map((fault) => `transformed ${fault}`)]
}

/** A formatter may renumber items, and spell references and mail links in another way. */
function wordsOf(text) {
  const plain = decodeReferences(text.replace(/\d+[.)](?=\s|$)|mailto:/g, ' '))
  return plain.match(/\p{L}+|\p{N}+/gu) ?? []
}

/** The words that `before` has more often than `after`. */
export function lostWords(before, after) {
  const counts = new Map()
  for (const word of wordsOf(after)) counts.set(word, (counts.get(word) ?? 0) + 1)
  return wordsOf(before).filter((word) => {
    counts.set(word, (counts.get(word) ?? 0) - 1)
    return counts.get(word) < 0
  })
}

/** How a processor that ends in `remark-stringify` loses text, or changes its own result. */
export function formatFaults(processor, text, once = String(processor.processSync(text))) {
  const twice = String(processor.processSync(once))
  const lost = lostWords(text, once)
  return [
    ...(lost.length > 0 ? [`loses ${lost.slice(0, 10).join(', ')}`] : []),
    ...(twice === once ? [] : [`changes the second time: ${firstDifference(once, twice)}`])
  ]
}

/** The first line in which two texts differ, and the one before it. */
export function firstDifference(a, b) {
  const [left, right] = [a.split('\n'), b.split('\n')]
  const found = left.findIndex((line, index) => line !== right[index])
  const at = found === -1 ? left.length : found
  const show = (lines) =>
    JSON.stringify(
      lines
        .slice(Math.max(0, at - 1), at + 2)
        .join('\n')
        .slice(0, 300)
    )
  return `${show(left)} becomes ${show(right)}`
}
