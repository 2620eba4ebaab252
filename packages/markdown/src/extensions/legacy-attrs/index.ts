import {type AttributeList, attrListFromMarkdown, attrListToMarkdown} from '@pymd/remark-attr-list'
import {
  type Attribute,
  addExtensions,
  addSteps,
  definePlugin,
  encodeCharacter,
  isUnwrapped,
  maskCharacter,
  maskLiterals,
  splitText,
  stepPriority,
  toProperties
} from '@pymd/util'
import type {Nodes, Parents, Root, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'

/** Set attributes with `{@id=x}`. An `attributeList` node keeps the syntax for `remark-stringify`. */
export const remarkLegacyAttrs = definePlugin<Record<string, never>>(
  'legacy_attrs',
  {},
  (processor) => {
    addExtensions(processor, {
      fromMarkdown: attrListFromMarkdown(),
      toMarkdown: attrListToMarkdown()
    })
    return addSteps(processor, {
      name: 'legacyAttrs',
      priority: stepPriority.legacyAttrs,
      run: applyAll
    })
  }
)

function applyAll(tree: Root, file: VFile): void {
  const source = String(file)
  walk(tree, tree, false)

  /** Text belongs to the element before it, and opening text to `owner`. */
  function walk(parent: Parents, owner: Nodes, isTight: boolean): void {
    if (parent.type === 'link' && parent.data?.autolink) return
    const hasTightItems =
      parent.type === 'list' && !parent.spread && !parent.children.some((item) => item.spread)
    const children: RootContent[] = parent.children
    let target = owner

    const result = children.flatMap((node): RootContent[] => {
      if (node.type === 'text')
        return node.value.includes('{@') ? applyText(node, target, source) : [node]
      if (node.type !== 'html') target = node
      if ('alt' in node && node.alt?.includes('{@')) applyAlt(node, node.alt)
      if ('children' in node) {
        const isBare = isUnwrapped(node) || (isTight && node.type === 'paragraph')
        walk(node, isBare ? parent : node, hasTightItems)
      }
      return [node]
    })
    Object.assign(parent, {children: result})
  }
}

function applyText(node: Text, target: Nodes, source: string): RootContent[] {
  const found = findAttributes(maskLiterals(node), node.value)
  setAttributes(
    target,
    found.map(({attribute}) => attribute)
  )
  const cuts = found.flatMap(({start, end}) => [start, end])
  return splitText(node, cuts, source).flatMap((piece, index): RootContent[] => {
    if (index % 2 === 1) return [toAttributeList(piece)]
    return piece.value ? [piece] : []
  })
}

function toAttributeList(text: Text): AttributeList {
  const source = maskLiterals(text).replaceAll(maskCharacter, (_, index: number) => {
    const character = text.value.charAt(index)
    return character < '\u0080' ? encodeCharacter(character) : character
  })
  return {type: 'attributeList', value: '', source, position: text.position}
}

function applyAlt(image: Nodes, alt: string): void {
  const found = findAttributes(alt, alt)
  const before = found.map(({start}, index) => alt.slice(found[index - 1]?.end ?? 0, start))
  const rest = before.join('') + alt.slice(found.at(-1)?.end ?? 0)
  setAttributes(image, [...found.map(({attribute}) => attribute), ['alt', rest]])
}

function setAttributes(node: Nodes, attributes: Attribute[]): void {
  if (attributes.length === 0) return
  node.data = {...node.data, hProperties: toProperties(attributes, node.data?.hProperties)}
}

interface Found {
  start: number
  end: number
  attribute: Attribute
}

/** The pattern also matches without its `}`, so that no text is searched twice. */
function findAttributes(masked: string, text: string): Found[] {
  return [...masked.matchAll(/\{@[^}]*\}?/g)].flatMap(({0: match, index: start}): Found[] => {
    const equals = match.lastIndexOf('=')
    if (equals <= '{@'.length || !match.endsWith('}')) return []
    const end = start + match.length
    const value = text.slice(start + equals + 1, end - 1).replace(/\r\n?|\n/g, ' ')
    return [{start, end, attribute: [text.slice(start + '{@'.length, start + equals), value]}]
  })
}

export const schema = {}

export default remarkLegacyAttrs
