import {eachNode, escapeText, headingText, setProperties, slugify, UniqueIds} from '@pymd/util'
import type {Heading, Html, Nodes, Root} from 'mdast'
import {decodePath} from '../../urls.js'

/**
 * Give headings their old ids, and give the first `h1` as HTML. The original has two ids for each:
 * its table of contents leaves code out and numbers equal ones, and its page does neither.
 */
export function nameHeadings(tree: Root, tocDepth: number): string | undefined {
  const headings: {node: Heading; isListed: boolean}[] = []
  const fragments = new Set<string>()
  for (const top of tree.children) {
    eachNode(top, (node) => {
      if (node.type === 'heading') headings.push({node, isListed: top.type !== 'notebookPart'})
      else if (node.type === 'link' && node.url[0] === '#')
        fragments.add(decodePath(node.url.slice(1)))
    })
  }

  const ids = new UniqueIds()
  const taken = new Set([''])
  let title: string | undefined
  for (const {node, isListed} of headings.toSorted(
    (a, b) => Number(b.isListed) - Number(a.isListed)
  )) {
    const text = headingText(isListed ? withoutCode(node) : node)
    const id = ids.take(slugify(text))
    taken.add(id)
    setProperties(node, {id})
    node.data = {...node.data, isInToc: isListed && node.depth <= tocDepth}
    if (isListed && node.depth === 1) title ??= escapeText(text || headingText(node))
  }

  for (const {node} of headings) {
    const text = headingText(node)
    // Jupyter's own id is the text with hyphens. The notebook's links to it were dead.
    const jupyters = text.replaceAll(' ', '-')
    for (const id of [slugify(text), fragments.has(jupyters) ? jupyters : '']) {
      if (!taken.has(id)) node.children.unshift(anchor(id))
      taken.add(id)
    }
  }
  return title || undefined
}

function anchor(id: string): Html {
  return {type: 'html', value: `<span id="${escapeText(id).replaceAll('"', '&quot;')}"></span>`}
}

function withoutCode<Node extends Nodes>(node: Node): Node {
  if (!('children' in node)) return node
  const children = node.children.filter(({type}) => type !== 'inlineCode').map(withoutCode)
  return {...node, children}
}
