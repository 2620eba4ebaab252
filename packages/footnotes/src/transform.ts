import {decodeReferences, element} from '@pymd/util'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {FootnoteBacklink, FootnoteItem, FootnoteSection} from './nodes.js'
import {collectReferences, extractNotes, type Note} from './notes.js'
import type {Settings} from './options.js'
import {placeSection} from './place.js'
import {warnAboutNote, warnUndefined} from './warnings.js'

/** Number the notes, link them to their references, and gather them in one section, if there are any. */
export function gatherFootnotes(tree: Root, file: VFile, settings: Settings): boolean {
  warnUndefined(tree, file)
  const notes = extractNotes(tree)
  if (notes.size === 0) return false

  const inReadingOrder = collectReferences(tree, notes)
  const ordered = settings.useDefinitionOrder ? [...notes.values()] : inReadingOrder
  const prefix = settings.separator + idPrefix(settings.uniqueIds, file)
  const items = ordered.map((note, index) => toItem(note, index + 1, prefix, settings))
  for (const note of ordered) warnAboutNote(note, file)

  const section: FootnoteSection = {
    type: 'footnoteSection',
    data: {hName: 'div', hProperties: {className: ['footnote']}},
    children: [
      {type: 'thematicBreak'},
      {type: 'footnoteList', data: {hName: 'ol'}, children: items}
    ]
  }
  placeSection(tree, section, settings.placeMarker, file)
  return true
}

function toItem(note: Note, number: number, prefix: string, settings: Settings): FootnoteItem {
  const {definition, references, superseded} = note
  const {identifier: label, position, children} = definition
  const referenceId = (index: number): string => `fnref${index ? index + 1 : ''}${prefix}${label}`
  const id = `fn${prefix}${label}`
  const fill = (template: string, slot: RegExp): string =>
    decodeReferences(template.replace(slot, String(number)))

  // Python-Markdown hands out the ids of one note's references level by level.
  references.sort((a, b) => a.depth - b.depth)
  for (const [index, {node}] of references.entries()) {
    const text = fill(settings.superscriptText, /\{0?\}/g)
    const link = element('a', {className: ['footnote-ref'], href: `#${id}`}, [text])
    node.data = {...node.data, hProperties: {id: referenceId(index)}, hChildren: [link]}
  }

  const title = fill(settings.backlinkTitle, /%d|\{0?\}/g)
  const backlinks = Array.from(
    {length: references.length || 1},
    (_, index): FootnoteBacklink => ({
      type: 'footnoteBacklink',
      value: '',
      data: {
        hName: 'a',
        hProperties: {className: ['footnote-backref'], href: `#${referenceId(index)}`, title},
        hChildren: [{type: 'text', value: decodeReferences(settings.backlinkText)}]
      }
    })
  )

  const last = children.findLast((child) => !/^(?:definition|abbrDefinition)$/.test(child.type))
  if (last?.type === 'paragraph') {
    last.children = [...last.children, {type: 'footnoteBacklink', value: '\u00A0'}, ...backlinks]
  } else if (last) {
    children.push({type: 'paragraph', children: backlinks})
  }

  const data = {...definition.data, hName: 'li', hProperties: {id}}
  return {
    type: 'footnoteItem',
    label,
    superseded,
    children,
    ...(position && {definedAt: position}),
    data
  }
}

function idPrefix(uniqueIds: Settings['uniqueIds'], file: VFile): string {
  if (uniqueIds === true) return `${hash(`${file.path ?? ''}\n${file}`)}-`
  return uniqueIds ? `${uniqueIds}-` : ''
}

/** FNV-1a: short, and the same in every build. */
function hash(text: string): string {
  let value = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193)
  }
  return (value >>> 0).toString(36)
}
