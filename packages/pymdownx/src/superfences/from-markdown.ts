import {codeFormFromMarkdown, eachBlockParent, withTrigger} from '@pymd/util'
import type {Root, RootContent} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {mayHaveFence} from './find.js'
import {cutAtFences} from './paragraphs.js'

/** An extension for `mdast-util-from-markdown` that lifts fences out of paragraphs. */
export function superfencesFromMarkdown(): Extension {
  return {...codeFormFromMarkdown(), transforms: [withTrigger(mayHaveFence, liftFences)]}
}

function liftFences(tree: Root): undefined {
  eachBlockParent(tree, (parent) => {
    const children: RootContent[] = parent.children
    if (children.some(holdsFence)) {
      const lifted = children.flatMap((child) =>
        child.type === 'paragraph' && holdsFence(child) ? cutAtFences(child) : child
      )
      Object.assign(parent, {children: lifted})
    }
  })
}

function holdsFence(node: RootContent): boolean {
  return node.type === 'paragraph' && node.children.some(isFence)
}

function isFence({type}: RootContent): boolean {
  return type === 'embeddedCode'
}
