import {eachNode, setProperties} from '@pymd/util'
import type {FootnoteDefinition, Link, Root} from 'mdast'
import {box, markup, nodesOf} from '../nodes.js'

/** Put a docstring's footnotes at its own end, under ids that start with `prefix`. */
export function placeFootnotes(tree: Root, prefix: string): void {
  const notes = new Map<string, FootnoteDefinition>()
  eachNode(tree, (node) => {
    if (node.type !== 'footnoteDefinition') return
    notes.set(node.identifier, {...node})
    Object.assign(node, {type: 'apiText', value: '', children: undefined})
  })
  if (notes.size === 0) return

  const idOf = (kind: string, {label}: FootnoteDefinition): string => `${prefix}${kind}:${label}`
  const items = [...notes.values()].map((note) => {
    const back = link(idOf('fnref', note), 'footnote-backref', '↩')
    const last = note.children.at(-1)
    if (last?.type === 'paragraph') last.children.push({type: 'apiText', value: '\u00A0'}, back)
    const item = box('li', '', note.children, last?.type !== 'paragraph' && back)
    setProperties(item, {id: idOf('fn', note)})
    return item
  })
  tree.children.push(box('div', 'footnote', box('hr', ''), box('ol', '', items)))

  const numbers = new Map([...notes.keys()].map((identifier, index) => [identifier, index + 1]))
  const cited = new Set<FootnoteDefinition>()
  eachNode(tree, (node) => {
    const note = node.type === 'footnoteReference' && notes.get(node.identifier)
    if (!note) return
    const number = String(numbers.get(note.identifier))
    Object.assign(node, box('sup', '', link(idOf('fn', note), 'footnote-ref', number)))
    if (!cited.has(note)) setProperties(node, {id: idOf('fnref', note)})
    cited.add(note)
  })
}

function link(id: string, classes: string, text: string): Link {
  return {type: 'link', url: `#${id}`, children: nodesOf(text), data: markup('a', classes)}
}
