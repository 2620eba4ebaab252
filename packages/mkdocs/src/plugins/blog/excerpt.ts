import type {PageContext, SourcePage} from '@pymd/site'
import {eachNode} from '@pymd/util'
import type {Definition, Nodes, Parent, Root, RootContent} from 'mdast'
import {closeTags} from '../shared/material/cut-html.js'
import {inline, link} from '../shared/material/nodes.js'

export interface Excerpt {
  /** They need no definition from the rest of the post. */
  nodes: RootContent[]
  /** Whether the post goes on. */
  hasMore: boolean
}

/** A post up to the separator, or all of it. */
export function excerptOf(post: SourcePage, separator: string, {treeOf}: PageContext): Excerpt {
  try {
    return takeExcerpt(treeOf(post), separator)
  } catch {
    // Rendering the post says what is wrong with it, and its lists keep their other posts.
    return {nodes: [], hasMore: true}
  }
}

function takeExcerpt(tree: Root, separator: string): Excerpt {
  const definitions = new Map<string, Definition>()
  const abbreviations: RootContent[] = []
  eachNode(tree, (node) => {
    if (String(node.type) === 'abbrDefinition') abbreviations.push(node as RootContent)
    if (node.type !== 'definition' || definitions.has(node.identifier.toUpperCase())) return
    definitions.set(node.identifier.toUpperCase(), node)
  })
  const hasMore = separator !== '' && cut(tree, separator)
  const notes = new Map<string, number>()
  detach(tree)
  // In the list's page, an element that is left open would take in the posts after it.
  const closers = closeTags(rawHtmlOf(tree))
  if (closers) tree.children.push({type: 'html', value: closers})
  return {nodes: [...tree.children, ...abbreviations], hasMore}

  function detach(parent: Parent): void {
    parent.children = parent.children.flatMap((node): RootContent[] => {
      if (leftOut.has(node.type)) return []
      if ('children' in node) detach(node)
      if (node.type === 'footnoteReference') {
        const number = notes.get(node.identifier) ?? notes.size + 1
        notes.set(node.identifier, number)
        return [inline('sup', {}, [link(`#fn:${node.label ?? node.identifier}`, String(number))])]
      }
      if (node.type !== 'linkReference' && node.type !== 'imageReference') return [node]
      const {url = '', title} = definitions.get(node.identifier.toUpperCase()) ?? {}
      const type = node.type === 'linkReference' ? 'link' : 'image'
      return [{...node, type, url, title} as RootContent]
    })
  }
}

const leftOut = new Set([
  'abbrDefinition',
  'definition',
  'footnoteDefinition',
  'footnoteMarker',
  'meta',
  'toc',
  'yaml'
])

/** Drop the separator and all that follows it, however deep it stands. */
function cut(parent: Parent, separator: string): boolean {
  for (const [index, node] of parent.children.entries()) {
    const isText = node.type === 'html' || node.type === 'text'
    const at = isText ? node.value.indexOf(separator) : -1
    if (isText && at !== -1) node.value = node.value.slice(0, at)
    else if (!('children' in node && cut(node, separator))) continue
    const isEmpty = isText ? !node.value.trim() : node.children.length === 0
    parent.children.length = isEmpty ? index : index + 1
    return true
  }
  return false
}

function rawHtmlOf(tree: Nodes): string {
  let html = ''
  eachNode(tree, (node) => {
    if (node.type === 'html') html += `${node.value}\n`
  })
  return html
}
