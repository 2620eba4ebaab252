import {element} from '@pymd/util'
import type {Root} from 'mdast'
import {VFile} from 'vfile'
import {idPrefix, type NoteMarkup, noteMarkup} from './markup.js'
import type {FootnoteBacklink, FootnoteItem, FootnoteSection} from './nodes.js'
import {collectReferences, extractNotes, type Note} from './notes.js'
import {type Options, resolveOptions, type Settings} from './options.js'
import {placeSection} from './place.js'
import {warnAboutNote, warnTakenIds, warnUndefined} from './warnings.js'

/**
 * Do to a tree what the plugin does: number its notes and gather them in one section, in place.
 * A `file` takes the warnings.
 */
export function transformFootnotes(
  tree: Root,
  options?: Readonly<Options> | null,
  file: VFile = new VFile()
): void {
  if (gatherFootnotes(tree, file, resolveOptions(options))) warnTakenIds(tree, file)
}

/** Number the notes, link them to their references, and gather them in one section, if there are any. */
export function gatherFootnotes(tree: Root, file: VFile, settings: Settings): boolean {
  warnUndefined(tree, file)
  const notes = extractNotes(tree)
  if (notes.size === 0) return false

  const inReadingOrder = collectReferences(tree, notes)
  const ordered = settings.useDefinitionOrder ? [...notes.values()] : inReadingOrder
  const prefix = idPrefix(
    settings,
    () => `${file.path ?? ''}\n${String(file) || JSON.stringify(ordered)}`
  )
  const items = ordered.map((note, index) =>
    toItem(note, noteMarkup(note.definition.identifier, index + 1, prefix, settings))
  )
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

function toItem(note: Note, markup: NoteMarkup): FootnoteItem {
  const {definition, references, superseded} = note
  const {identifier: label, position, children} = definition
  const {id, referenceId, backlinkTitle: title} = markup

  // Python-Markdown hands out the ids of one note's references level by level.
  references.sort((a, b) => a.depth - b.depth)
  for (const [index, {node}] of references.entries()) {
    const link = element('a', {className: ['footnote-ref'], href: `#${id}`}, [markup.referenceText])
    node.data = {...node.data, hProperties: {id: referenceId(index)}, hChildren: [link]}
  }

  const backlinks = Array.from(
    {length: references.length || 1},
    (_, index): FootnoteBacklink => ({
      type: 'footnoteBacklink',
      value: '',
      data: {
        hName: 'a',
        hProperties: {className: ['footnote-backref'], href: `#${referenceId(index)}`, title},
        hChildren: [{type: 'text', value: markup.backlinkText}]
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
