import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'

export interface Settings {
  /** Whether to number notes as they are defined, and not as they are referenced. */
  useDefinitionOrder: boolean
  /** The text that marks where the notes go. Without it, they go last. */
  placeMarker: string
  /** A prefix for the ids, or `true` to derive one from the file's path and text. */
  uniqueIds: boolean | string
  backlinkText: string
  /** `%d` or `{}` stands for the note's number. */
  backlinkTitle: string
  /** `{}` stands for the note's number. */
  superscriptText: string
  /** What stands between `fn` and the label in an id. */
  separator: string
}

export type Options = Optional<Settings>

const defaults: Settings = {
  useDefinitionOrder: false,
  placeMarker: '///Footnotes Go Here///',
  uniqueIds: false,
  backlinkText: '&#8617;',
  backlinkTitle: 'Jump back to footnote %d in the text',
  superscriptText: '{}',
  separator: ':'
}

export const schema: Schema<Options> = {
  useDefinitionOrder: is.boolean,
  placeMarker: is.string,
  uniqueIds: is.either(is.boolean, is.string),
  backlinkText: is.string,
  backlinkTitle: is.string,
  superscriptText: is.string,
  separator: is.string
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkFootnotes', schema, defaults, options)
}

export const about: About = {markup: {div: [], sup: []}, capitals: true}
