import {type About, is, type Optional, type Schema, withDefaults} from '@pymd/util'
import {isEntry} from '../core/types.js'

export interface CaptionType {
  name: string
  /** What stands before the caption, with `{}` for the number. Without it, there is no number. */
  prefix?: string
  /** The figure's classes, with spaces between them. */
  classes?: string
}

export interface Settings {
  /** The names of the blocks. They replace the default ones. */
  types: ReadonlyArray<string | CaptionType>
  /** Whether figures are counted. Otherwise only those with a number in their block get one. */
  auto: boolean
  /** How many levels of nested figures are counted; `0` for all. */
  autoLevel: number
  /** Whether captions are shown above what they describe. */
  prepend: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {
  types: [
    'caption',
    {name: 'figure-caption', prefix: 'Figure {}.'},
    {name: 'table-caption', prefix: 'Table {}.'}
  ],
  auto: true,
  autoLevel: 0,
  prepend: false
}

const isType = isEntry('name', {name: is.string, prefix: is.string, classes: is.string})

export const schema: Schema<Options> = {
  types: is.listOf(is.either(is.string, isType)),
  auto: is.boolean,
  autoLevel: is.integer(0),
  prepend: is.boolean
}

export const about: About = {markup: {figcaption: [], figure: [], span: []}}

export interface Resolved extends Omit<Settings, 'types'> {
  types: Map<string, CaptionType>
}

export function resolveOptions(options: Readonly<Options> | null | undefined): Resolved {
  const settings = withDefaults('remarkBlocksCaption', schema, defaults, options)
  const types = settings.types.map((type) => (typeof type === 'string' ? {name: type} : type))
  return {...settings, types: new Map(types.map((type) => [type.name, type]))}
}
