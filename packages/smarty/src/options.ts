import {type Check, is, isRecord, type Optional, type Schema, withDefaults} from '@pymd/util'

export const defaultSubstitutions = {
  mdash: '—',
  ndash: '–',
  ellipsis: '…',
  'left-angle-quote': '«',
  'right-angle-quote': '»',
  'left-single-quote': '‘',
  'right-single-quote': '’',
  'left-double-quote': '“',
  'right-double-quote': '”'
}

export type Substitution = keyof typeof defaultSubstitutions

export interface Settings {
  smartQuotes: boolean
  /** Whether `<<` and `>>` become guillemets. */
  smartAngledQuotes: boolean
  smartDashes: boolean
  smartEllipses: boolean
  /** Other text for each mark. Character references such as `&bdquo;` are decoded. */
  substitutions: Partial<Record<Substitution, string>>
}

export type Options = Optional<Settings>

const defaults: Settings = {
  smartQuotes: true,
  smartAngledQuotes: false,
  smartDashes: true,
  smartEllipses: true,
  substitutions: {}
}

const names = Object.keys(defaultSubstitutions)
const substitutions: Check = {
  accepts: `an object with strings for any of ${names.join(', ')}`,
  test: (value) =>
    isRecord(value) &&
    Object.entries(value).every(([name, text]) => names.includes(name) && typeof text === 'string')
}

export const schema: Schema<Options> = {
  smartQuotes: is.boolean,
  smartAngledQuotes: is.boolean,
  smartDashes: is.boolean,
  smartEllipses: is.boolean,
  substitutions
}

export function resolveOptions(options: Options | null | undefined): Settings {
  return withDefaults('remarkSmarty', schema, defaults, options)
}
