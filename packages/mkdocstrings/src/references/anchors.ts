import {eachBlockParent, eachUnlessPlain, headingText, setProperties, UniqueIds} from '@pymd/util'
import type {Nodes, Parent, Root, RootContent} from 'mdast'

/** A name that a reference can have, and the place on the page that it leads to. */
export interface Anchor {
  id: string
  fragment: string
  title?: string
  /** Whether it is in an API entry. */
  isApi?: boolean
}

/** The headings of a page whose ids are set, and anchors such as `[](){#id}`. */
export function findAnchors(tree: Root): Anchor[] {
  const anchors: Anchor[] = []
  /** Anchors with nothing after them yet. Before a heading, they are other names for it. */
  let waiting: Anchor[] = []
  eachUnlessPlain(tree, (node) => {
    const id = idOf(node)
    if (node.type === 'link' && id) {
      const anchor = {id, fragment: id}
      anchors.push(anchor)
      if (node.url || node.children.length > 0) waiting = []
      else waiting.push(anchor)
    } else if (id && (node.type === 'heading' || /^h[1-6]$/.test(node.data?.hName ?? ''))) {
      const title = headingText(node as Parent).replace(/\s*¶$/, '')
      for (const alias of waiting) Object.assign(alias, {fragment: id, title})
      anchors.push({id, fragment: id, title, isApi: node.type === 'heading' && !!node.data?.api})
      waiting = []
    } else if (node.type !== 'root' && !isBlank(node)) {
      if (node.type !== 'paragraph' || !node.children.every(isAnchorOrBlank)) waiting = []
    }
  })
  return anchors
}

function idOf(node: Nodes): string | undefined {
  return node.data?.hProperties?.id?.toString()
}

function isBlank(node: Nodes): boolean {
  return node.type === 'break' || ('value' in node && !node.value.trim() && !node.data?.hName)
}

function isAnchorOrBlank(node: RootContent): boolean {
  return isBlank(node) || (node.type === 'link' && idOf(node) !== undefined)
}

/** Give the headings of docstrings ids that start with the object's path. */
export function nameDocstringHeadings(tree: Root, slugOf: (text: string) => string): void {
  const taken = new Map<string, UniqueIds>()
  eachBlockParent(tree, ({children}) => {
    for (const node of children) {
      const docstring = node.type === 'heading' && node.data?.api?.docstring
      if (!docstring) continue
      const key = docstring.prefix + docstring.part
      const ids = taken.get(key) ?? new UniqueIds()
      taken.set(key, ids)
      setProperties(node, {
        id: docstring.prefix + (idOf(node) ?? ids.take(slugOf(headingText(node))))
      })
    }
  })
}

/** Leave only an anchor of each heading that was there for the table of contents. */
export function hideHeadings(tree: Root): void {
  eachBlockParent(tree, ({children}) => {
    for (const node of children) {
      if (node.type !== 'heading' || !node.data?.api?.isHidden) continue
      const {id, dataTocSymbol} = node.data.hProperties ?? {}
      const data = {hName: 'a', hProperties: {id, dataTocLevel: node.depth, dataTocSymbol}}
      Object.assign(node, {type: 'apiElement', depth: undefined, children: [], data})
    }
  })
}
