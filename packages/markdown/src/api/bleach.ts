// The sanitizer's functions, for options in Python's spelling too.
import * as bleach from '@pymd/rehype-bleach'
import {describeValue, is, limitsSchema} from '@pymd/util'
import {
  bleachName,
  type Checks,
  type Config,
  camelCase,
  convertValues,
  type EitherSpelling,
  renameOptions
} from '../options/spelling.js'

type ListName = 'tags' | 'attributes' | 'styles' | 'protocols'

export type CleanOptions = EitherSpelling<bleach.BleachOptions> & {
  [Name in ListName as `ALLOWED_${Uppercase<Name>}`]?: bleach.BleachOptions[Name]
} & {
  /** Start from `pymdWhitelist`. */
  whitelist?: 'pymd' | undefined
}

type LinkifyOptions = EitherSpelling<Omit<bleach.LinkifyOptions, 'callbacks'>> & {
  callbacks?: ReadonlyArray<bleach.LinkCallback | string> | undefined
}

const names = is.listOf(is.string)

/** The options whose values Python spells in another way. The sanitizer checks them all. */
const convertible: Checks = {
  allowDomains: is.either(is.string, names),
  allowRelative: is.boolean,
  attributes: names,
  nofollow: is.boolean,
  parseEmail: is.boolean,
  protocols: names,
  recognizedTags: names,
  skipPre: is.boolean,
  skipTags: names,
  strip: is.boolean,
  stripComments: is.boolean,
  styles: names,
  tags: names,
  tlds: names,
  ...limitsSchema
}

function translate(owner: string, options: unknown): Config {
  return convertValues(renameOptions(owner, options, bleachName), convertible)
}

export function bleachOptions(owner: string, options: unknown): bleach.BleachOptions {
  const {whitelist, ...rest} = translate(owner, options)
  if (whitelist === undefined) return rest
  if (whitelist === 'pymd') return {...bleach.pymdWhitelist, ...rest}
  throw new TypeError(
    `${owner}: option \`whitelist\` accepts "pymd", not ${describeValue(whitelist)}`
  )
}

/** Also takes the ready callbacks by Python's names, as `bleach.callbacks.target_blank`. */
function linkifyOptions(owner: string, options: unknown): bleach.LinkifyOptions {
  const config = translate(owner, options)
  if (!Array.isArray(config.callbacks)) return config
  const callbacks = config.callbacks.map((callback) =>
    typeof callback === 'string'
      ? camelCase(callback.replace(/^bleach\.callbacks\./, ''))
      : callback
  )
  return {...config, callbacks}
}

/** Sanitize a piece of HTML, by default with Bleach's own whitelist. */
export function clean(html: string, options?: Readonly<CleanOptions> | null): string {
  return bleach.clean(html, bleachOptions('clean', options))
}

/** `clean`, with its options checked and prepared once. */
export class Cleaner {
  readonly clean: (html: string) => string

  constructor(options?: Readonly<CleanOptions> | null) {
    this.clean = new bleach.Cleaner(bleachOptions('Cleaner', options)).clean
  }
}

/** Turn URLs in the text of a piece of HTML into links. This does not sanitize. */
export function linkify(html: string, options?: Readonly<LinkifyOptions> | null): string {
  return bleach.linkify(html, linkifyOptions('linkify', options))
}

/** `linkify`, with its options checked and prepared once. */
export class Linker {
  readonly linkify: (html: string) => string

  constructor(options?: Readonly<LinkifyOptions> | null) {
    this.linkify = new bleach.Linker(linkifyOptions('Linker', options)).linkify
  }
}

/** Replace links in a piece of HTML by their content, unless allowed. This does not sanitize. */
export function delinkify(
  html: string,
  options?: Readonly<EitherSpelling<bleach.DelinkifyOptions>> | null
): string {
  return bleach.delinkify(html, translate('delinkify', options))
}
