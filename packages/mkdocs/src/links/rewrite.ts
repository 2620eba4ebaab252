import {eachUnlessPlain} from '@pymd/util'
import type {ElementContent, Properties} from 'hast'
import type {Definition, Nodes, Root} from 'mdast'
import type {VFile} from 'vfile'
import {report} from '../messages.js'
import type {FileSource, PageSource} from '../pages/source-files.js'
import {rewriteAttribute, rewriteHtml} from './html.js'
import type {LinkResolver} from './resolver.js'

/** A link to a place in a file, which can only be checked once that file is rendered. */
export interface AnchorLink<Target = FileSource> {
  url: string
  target: Target
  position: Nodes['position']
}

/** Resolve the links and images of a page, and report the dead ones. */
export function rewriteLinks(
  tree: Root,
  file: VFile,
  page: PageSource,
  resolver: LinkResolver
): AnchorLink[] {
  const anchorLinks: AnchorLink[] = []
  const definitions = new Map<string, Definition>()
  const references = new Set<string>()

  eachUnlessPlain(tree, (node) => {
    const {data, type} = node
    if (type === 'link' || type === 'image') {
      const isOverridden = data?.hProperties?.[type === 'link' ? 'href' : 'src'] !== undefined
      if (!isOverridden) node.url = resolve(node.url, node)
    } else if (type === 'linkReference' || type === 'imageReference') {
      references.add(node.identifier.toUpperCase())
    } else if (type === 'definition') {
      const id = node.identifier.toUpperCase()
      if (!definitions.has(id)) definitions.set(id, node)
    } else if (type === 'html' && resolver.isRouted) {
      node.value = rewriteHtml(node.value, (url) => resolve(url, node, true))
    }
    if (data?.hProperties) rewriteElement(data.hName ?? tagOf(node), data.hProperties, node)
    if (data?.hChildren) rewriteElements(data.hChildren, node)
  })
  for (const id of references) {
    const definition = definitions.get(id)
    if (definition) definition.url = resolve(definition.url, definition)
  }
  return anchorLinks

  function resolve(url: string, {position, data}: Nodes, isRaw = false): string {
    const resolved = isRaw ? resolver.resolveRaw(url, page) : resolver.resolve(url, page)
    if (data?.isQuoted) return resolved.url
    const {target, problem} = resolved
    if (problem) report(file.messages, problem, {file: page.place, at: position})
    if (target && !isRaw && url.includes('#')) anchorLinks.push({url, target, position})
    return resolved.url
  }

  function rewriteElements(children: ElementContent[], node: Nodes): void {
    for (const child of children) {
      if (child.type !== 'element') continue
      rewriteElement(child.tagName, child.properties, node)
      // Highlighted code has many elements, and links only to its own lines.
      if (child.tagName !== 'pre') rewriteElements(child.children, node)
    }
  }

  function rewriteElement(tag: string, properties: Properties, node: Nodes): void {
    const own = tag === 'a' ? 'href' : tag === 'img' ? 'src' : undefined
    if (!own && !resolver.isRouted) return
    for (const name of own && !resolver.isRouted ? [own] : Object.keys(properties)) {
      const value = properties[name]
      if (typeof value !== 'string') continue
      const rewrite = (url: string): string => resolve(url, node, name !== own)
      properties[name] = rewriteAttribute(tag, name.toLowerCase(), value, rewrite)
    }
  }
}

function tagOf({type}: Nodes): string {
  return type.startsWith('link') ? 'a' : type.startsWith('image') ? 'img' : ''
}
