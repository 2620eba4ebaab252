import type {Node, Nodes, Root} from 'mdast'
import type {VFile} from 'vfile'
import {decodeReferences} from '../grammar/entities.js'
import {isRecord} from '../plugin/options.js'
import {eachNode} from './tree.js'

interface Heading {
  depth: number
  slug: string
  text: string
}

/** If Astro renders a file, keep permalinks and footnote numbers out of its `headings`' text. */
export function cleanAstroHeadings(tree: Root, file: VFile): void {
  const {astro} = file.data
  if (!isRecord(astro)) return
  const nodesById = new Map<string, Nodes[]>()
  eachNode(tree, (node) => {
    const id = node.data?.hProperties?.id
    const isHeading = node.type === 'heading' || /^h[1-6]$/.test(node.data?.hName ?? '')
    if (!isHeading || typeof id !== 'string') return
    if (!nodesById.get(id)?.push(node)) nodesById.set(id, [node])
  })

  // Astro collects the headings after all plugins, and MDX exports them at once. The
  // assignment is the only moment between the two.
  let headings: Heading[] | undefined
  Object.defineProperty(astro, 'headings', {
    configurable: true,
    enumerable: true,
    get: () => headings,
    set(collected: Heading[]) {
      const counts = new Map<string, number>()
      headings = collected.map((heading) => {
        const index = counts.get(heading.slug) ?? 0
        counts.set(heading.slug, index + 1)
        const node = nodesById.get(heading.slug)?.[index]
        return node ? {...heading, text: cleanText(node, heading.text).trim()} : heading
      })
    }
  })
}

function cleanText(heading: Nodes, collected: string): string {
  if (!hasExpression(heading)) return textOf(heading)

  // Only Astro can fill in `{frontmatter.title}`, so keep its text, less the permalink.
  const children = 'children' in heading ? heading.children : []
  const leading = permalinkText(children[0])
  const trailing = permalinkText(children.at(-1))
  return collected.slice(leading.length, collected.length - trailing.length)
}

function hasExpression(node: Node & {children?: Node[]}): boolean {
  return node.type === 'mdxTextExpression' || (node.children ?? []).some(hasExpression)
}

function permalinkText(node: (Node & {children?: Node[]}) | undefined): string {
  const isPermalink = (node?.children?.[0] ?? node)?.type === 'permalink'
  const content = isPermalink ? node?.data?.hChildren?.[0] : undefined
  return content?.type === 'text' ? content.value : ''
}

function textOf(node: Nodes): string {
  if (node.type === 'break') return ' '
  if (node.type === 'html') return decodeReferences(node.value.replace(/<[^<>]*>/g, ''))
  if ('children' in node) return node.children.map(textOf).join('')
  return 'value' in node ? node.value : ''
}
