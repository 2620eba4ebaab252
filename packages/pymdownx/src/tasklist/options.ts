import {type About, is, type Schema} from '@pymd/util'

export interface Options {
  /** Whether a checkbox comes with a label and an empty span to style (default: `false`). */
  customCheckbox?: boolean | undefined
  /** Whether readers can tick a checkbox (default: `false`). */
  clickableCheckbox?: boolean | undefined
  /** The reference takes this, to no effect. */
  delete?: boolean | undefined
  /** The reference takes this, to no effect. */
  subscript?: boolean | undefined
}

export const schema: Schema<Options> = {
  customCheckbox: is.boolean,
  clickableCheckbox: is.boolean,
  delete: is.boolean,
  subscript: is.boolean
}

export const about: About = {markup: {input: ['checked', 'disabled', 'type'], label: [], span: []}}
