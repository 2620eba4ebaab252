import {eachNode} from '@pymd/util'
import type {Definition, Heading, Nodes, RootContent} from 'mdast'
import {expandIdentifier} from '../model/names.js'
import {placeFootnotes} from './footnotes.js'
import type {Place} from './job.js'

/** What could be a heading, an anchor or a directive. */
const outlined = /^[ \t>*+-]*#|\{[: ]*#|^[ \t>]*[-=]+[ \t]*$|:::|--8<--/m

/**
 * Some of a docstring, in the site's Markdown. As in mkdocstrings it is a document of its own: its
 * headings go below the object's, and its ids and definitions do not meet those of the page.
 */
export function prose(text: string | undefined, place: Place): RootContent[] {
  const {job, object, level, scope = object} = place
  if (!text || (job.isOutline && !outlined.test(text))) return []
  const tree = job.parse(text)
  const prefix = `${object.path}--`
  const part = job.parts++
  const definitions = new Map<string, Definition>()

  eachNode(tree, (node) => {
    if (node.type !== 'definition') return
    definitions.set(node.identifier, {...node})
    Object.assign(node, {type: 'apiText', value: ''})
  })
  eachNode(tree, (node: Nodes) => {
    if (node.type === 'linkReference' || node.type === 'imageReference') {
      const {url, title} = definitions.get(node.identifier) ?? {}
      if (url !== undefined) Object.assign(node, {type: node.type.slice(0, -9), url, title})
    }
    if (node.type === 'heading') {
      node.depth = Math.min(6, Math.max(1, node.depth + level)) as Heading['depth']
      node.data = {...node.data, api: {docstring: {prefix, part}}}
    } else if (node.type === 'link' && node.url.startsWith('#')) {
      node.url = `#${prefix}${node.url.slice(1)}`
    } else if (node.type === 'crossReference') {
      node.identifier = expandIdentifier(node.identifier, scope, job.options)
      node.within = scope.path
    }
  })
  if (text.includes('[^')) placeFootnotes(tree, prefix)
  return tree.children.filter(({type}) => type !== 'apiText')
}

/** The same, for a place that takes only a line of text. */
export function proseLine(text: string, place: Place): RootContent[] {
  const nodes = prose(text, place)
  const [first] = nodes
  return nodes.length === 1 && first?.type === 'paragraph' ? first.children : nodes
}
