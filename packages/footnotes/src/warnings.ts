import {eachNode, isEscaped, locateInText} from '@pymd/util'
import type {Nodes, Root} from 'mdast'
import type {VFile} from 'vfile'
import {labelPattern} from './nodes.js'
import type {Note} from './notes.js'

const source = 'remark-footnotes'
const reference = new RegExp(labelPattern, 'g')

/** A reference without a note has stayed text. */
export function warnUndefined(tree: Root, file: VFile): void {
  const document = String(file)
  if (document && !document.includes('[^')) return
  const shift = document.startsWith('\uFEFF') ? 1 : 0

  eachNode(tree, (node) => {
    if (node.type !== 'text' || !node.value.includes('[^')) return
    const matches = [...node.value.matchAll(reference)]
    const bounds = matches.flatMap(({index, 0: match}) => [index, index + match.length])
    const points = locateInText(node, bounds, document)

    for (const [index, match] of matches.entries()) {
      const [start, end] = points?.slice(2 * index, 2 * index + 2) ?? []
      const at = Number(start?.offset) + shift
      if (start && document && (!document.startsWith('[^', at) || isEscaped(document, at))) continue
      const place = start && end && {start, end}
      file.message(`Footnote \`${match[1]}\` is not defined`, {place, source, ruleId: 'undefined'})
    }
  })
}

export function warnAboutNote({definition, superseded, references}: Note, file: VFile): void {
  const name = `Footnote \`${definition.identifier}\``
  for (const repeated of [...superseded, definition].slice(1)) {
    const reason = `${name} is defined again; the last definition is used`
    file.message(reason, {place: repeated.position, source, ruleId: 'duplicate'})
  }
  if (references.length === 0) {
    file.message(`${name} is never referenced`, {
      place: definition.position,
      source,
      ruleId: 'unused'
    })
  }
}

/** An author's own id, as in `# a {#fn:1}`, may be that of a note or of a reference to one. */
export function warnTakenIds(tree: Root, file: VFile): void {
  const ours = new Set<unknown>()
  const others: Nodes[] = []
  eachNode(tree, (node) => {
    const id = node.data?.hProperties?.id
    if (!id) return
    if (node.type === 'footnoteItem' || node.type === 'footnoteReference') ours.add(id)
    else others.push(node)
  })

  for (const {data, position} of others.filter(({data}) => ours.has(data?.hProperties?.id))) {
    const reason = `The id \`${data?.hProperties?.id}\` is also that of a footnote; change one, or set \`uniqueIds\``
    file.message(reason, {place: position, source, ruleId: 'duplicate-id'})
  }
}
