// The ids and texts of a note, which the tree and micromark's HTML share.
import {decodeReferences} from '@pymd/util'
import type {Settings} from './options.js'

export interface NoteMarkup {
  id: string
  /** The id of one of its references. */
  referenceId(index: number): string
  referenceText: string
  backlinkText: string
  backlinkTitle: string
}

/** `prefix` is what `idPrefix` gives. */
export function noteMarkup(
  label: string,
  number: number,
  prefix: string,
  settings: Settings
): NoteMarkup {
  const fill = (template: string, slot: RegExp): string =>
    decodeReferences(template.replace(slot, String(number)))
  return {
    id: `fn${prefix}${label}`,
    referenceId: (index) => `fnref${index ? index + 1 : ''}${prefix}${label}`,
    referenceText: fill(settings.superscriptText, /\{0?\}/g),
    backlinkText: decodeReferences(settings.backlinkText),
    backlinkTitle: fill(settings.backlinkTitle, /%d|\{0?\}/g)
  }
}

/** What stands between `fn` and a label. `identity` gives a text that tells the document apart. */
export function idPrefix({separator, uniqueIds}: Settings, identity: () => string): string {
  if (!uniqueIds) return separator
  return `${separator}${uniqueIds === true ? hash(identity()) : uniqueIds}-`
}

/** FNV-1a: short, and the same in every build. */
function hash(text: string): string {
  let value = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193)
  }
  return (value >>> 0).toString(36)
}
