import {decodeReferences} from '@pymd/util'
import type {Parent, PhrasingContent, RootContent} from 'mdast'
import type {CrossReference} from '../nodes.js'

/** Turn each `<autoref identifier="…">text</autoref>` among a node's children into a reference. */
export function readReferenceTags(parent: Parent): void {
  if (!parent.children.some((child) => isTag(child, /^<autoref\s/))) return
  const children: RootContent[] = []
  let start = -1
  for (const child of parent.children) {
    const opening = children[start]
    if (opening?.type === 'html' && isTag(child, /^<\/autoref>$/)) {
      const content = children.splice(start).slice(1) as PhrasingContent[]
      children.push({...referenceOf(opening.value, content), position: opening.position})
      start = -1
    } else {
      if (isTag(child, /^<autoref\s[^>]*>$/)) start = children.length
      children.push(child)
    }
  }
  parent.children = children
}

function isTag(node: RootContent, pattern: RegExp): boolean {
  return node.type === 'html' && pattern.test(node.value)
}

function referenceOf(tag: string, children: PhrasingContent[]): CrossReference {
  const [, , value = ''] = /\sidentifier=(["'])(.*?)\1/.exec(tag) ?? []
  const identifier = decodeReferences(value, 'attribute')
  const isOptional = /\soptional[\s=>]/.test(tag)
  const data = {hName: 'span', hProperties: {title: identifier}}
  return {type: 'crossReference', identifier, isOptional, children, data}
}
