import {
  type Attribute,
  decodeReferences,
  isUnwrapped,
  parseAttributeList,
  runStart,
  type TextRun,
  textRuns,
  toProperties
} from '@pymd/util'
import type {Nodes, Parents, Root, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import {cut, spell} from './cut.js'
import {type Found, findAfterText, findAtStart, findOnLastLine} from './find.js'

const headingTag = /^h[1-6]$/
const oneLineTag = /^(?:h[1-6]|dt|td|th)$/
const blockTag = /^(?:p|li|dd|div|address|legend|summary)$/

/** Move each attribute list onto the element that it belongs to. */
export function applyAttributeLists(tree: Root, file: VFile): void {
  const source = String(file)
  walk(tree, tree, false)

  /** `owner` gets the block's list: for text without a `<p>`, that is the text's container. */
  function walk(node: Parents, owner: Nodes | undefined, isTight: boolean): void {
    const children: RootContent[] = node.children
    if (children.some((child) => child.type === 'text' && child.value.includes('{'))) {
      if (owner) applyToBlock(node, owner)
      applyToInlines(node)
    }

    const hasTightItems =
      node.type === 'list' && !node.spread && !node.children.some((item) => item.spread)
    for (const [index, child] of node.children.entries()) {
      if (!('children' in child)) continue
      const isBare = isUnwrapped(child) || (isTight && child.type === 'paragraph')
      // An item's list ends the item, or comes right before its sublist.
      const next = isBare ? nextShown(children, index) : undefined
      const blockOwner = !next || next.type === 'list' ? node : undefined
      walk(child, isBare ? blockOwner : child, hasTightItems)
    }
  }

  function applyToBlock(node: Parents, owner: Nodes): void {
    const tag = tagOf(owner)
    if (!oneLineTag.test(tag) && !blockTag.test(tag)) return
    const children: RootContent[] = node.children
    // A note's last paragraph ends in a no-break space, so no list can end it.
    if (String(children.at(-1)?.type) === 'footnoteBacklink') return
    const runs = textRuns(children)
    // If an element ends the block, the reference looks at the text before the first element.
    const run =
      runs.find(({index, nodes}) => index + nodes.length === children.length) ??
      runs.find(({index}) => index === 0)
    if (!run) return

    const found = oneLineTag.test(tag)
      ? findAfterText(run.masked)
      : findOnLastLine(run.masked, children[run.index - 1]?.type === 'break')
    if (!found) return
    // Closing hashes may stand before a heading's list.
    if (headingTag.test(tag))
      found.start = runStart(run.masked, ' ', runStart(run.masked, '#', found.start))
    const nodes = apply(owner, run, found)
    const rest = children.slice(run.index + run.nodes.length)
    Object.assign(node, {children: [...children.slice(0, run.index), ...nodes, ...rest]})
  }

  function applyToInlines(node: Parents): void {
    const children: RootContent[] = node.children
    const result: RootContent[] = []
    let copied = 0
    for (const run of textRuns(children)) {
      const previous = children[run.index - 1]
      const found = previous && takesList(previous) && findAtStart(run.masked)
      if (!found) continue
      for (const child of [...children.slice(copied, run.index), ...apply(previous, run, found)]) {
        result.push(child)
      }
      copied = run.index + run.nodes.length
    }
    if (copied > 0) Object.assign(node, {children: [...result, ...children.slice(copied)]})
  }

  function apply(target: Nodes, run: TextRun, {start, end, inside}: Found): RootContent[] {
    const attributes = parseAttributeList(spell(run, ...inside)).attributes.map(
      ([name, value]): Attribute => [decodeReferences(name), decodeReferences(value, 'attribute')]
    )
    target.data = {...target.data, hProperties: toProperties(attributes, target.data?.hProperties)}
    return cut(run, start, end, source)
  }
}

/** The next sibling that is no definition. */
function nextShown(siblings: RootContent[], index: number): RootContent | undefined {
  let next = index + 1
  while (/^(?:definition|abbrDefinition|footnoteDefinition)$/.test(siblings[next]?.type ?? ''))
    next++
  return siblings[next]
}

/** A literal without a tag, such as an emoji as a character, renders as text. */
function takesList(node: RootContent): boolean {
  if (node.type === 'break') return false
  return !('value' in node) || node.type === 'inlineCode' || node.data?.hName !== undefined
}

const tags: Partial<Record<Nodes['type'], string>> = {
  heading: 'h1',
  listItem: 'li',
  paragraph: 'p',
  tableCell: 'td'
}

function tagOf(node: Nodes): string {
  return node.data?.hName ?? tags[node.type] ?? ''
}
