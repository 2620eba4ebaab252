import {is, isRecord, type Limits, limitsSchema, optionHints, type Schema} from '@pymd/util'
import type {LinkCallback, linkCallbacks} from './callbacks.js'
import type {AttributeLists, Whitelist} from './whitelists.js'

/** An attribute to decide on. Names are lower-case, and `value` has its references decoded. */
export interface Attribute {
  tag: string
  name: string
  value: string
  /** Whether the option `attributes` allows it. */
  isListed: boolean
}

/** Decides on one attribute. Bleach has another order of arguments, so prefer `allowAttribute`. */
export type AttributeFilter = (name: string, value: string, tag: string) => boolean

/** Attribute names as HTML spells them, or a function. */
export type AttributeRule = readonly string[] | AttributeFilter

/** Options of `rehypeBleach`, `createSanitizer` and `clean`. */
export interface BleachOptions extends Limits {
  /** Allowed tags (default: `defaultTags`; for `clean`, Bleach's own). */
  tags?: readonly string[] | undefined
  /**
   * Allowed attributes: one rule, or rules by tag with `*` for every tag
   * (default: `defaultAttributes`; for `clean`, Bleach's own).
   */
  attributes?: AttributeRule | Readonly<Record<string, AttributeRule>> | undefined
  /** Has the last word on each attribute of an allowed tag (default: none). */
  allowAttribute?: ((attribute: Attribute) => boolean) | undefined
  /**
   * By tag and attribute, the values without which the tag is not allowed. `''` fits a missing
   * attribute too, and a final `*` stands for any text (default: none).
   */
  guards?: Readonly<Record<string, AttributeLists>> | undefined
  /** CSS properties allowed in a `style` attribute (default: none). */
  styles?: readonly string[] | undefined
  /** Allowed URL schemes (default: `http`, `https`, `mailto`). Relative URLs need `http(s)`. */
  protocols?: readonly string[] | undefined
  /** Remove disallowed tags and keep their text, rather than escape them (default: `false`). */
  strip?: boolean | undefined
  /** Remove comments (default: `true`). */
  stripComments?: boolean | undefined
  /** It has no effect. `pymdWhitelist` has it, so that `rehype-sanitize` refuses the whitelist. */
  tagNames?: Whitelist['tagNames'] | undefined
}

/** Options of `rehypeSafeMode`. */
export interface SafeModeOptions extends Limits {
  /** What becomes of raw HTML (default: `'replace'`). */
  mode?: 'replace' | 'remove' | 'escape' | undefined
  /** The text that stands in for raw HTML (default: `'[HTML_REMOVED]'`). */
  replacementText?: string | undefined
}

/** Options of `rehypeLinkify` and `linkify`. */
export interface LinkifyOptions extends Limits {
  /** What each new or existing link goes through, after the other options (default: none). */
  callbacks?: ReadonlyArray<LinkCallback | keyof typeof linkCallbacks> | undefined
  /**
   * Add `rel="nofollow"` to new and existing links, except `mailto:` ones
   * (default: `true`, unless `callbacks` is given).
   */
  nofollow?: boolean | undefined
  /** The `target` of new and existing links, except `mailto:` and in-page ones (default: none). */
  target?: string | undefined
  /**
   * Change the URL of new and existing links, except in-page ones; `null` leaves only the text.
   * A string is a template for `http(s)` links, where `{url}` stands for the encoded URL.
   */
  filterUrl?: ((url: string) => string | null) | string | undefined
  /** Change the text of new links. A number shortens it to so many characters. */
  filterText?: ((text: string) => string) | number | undefined
  /** Make no links inside `pre` (default: `false`). */
  skipPre?: boolean | undefined
  /** Make no links inside these tags (default: none). */
  skipTags?: readonly string[] | undefined
  /** Link email addresses too (default: `false`). */
  parseEmail?: boolean | undefined
  /** The schemes to find (default: `linkProtocols`). */
  protocols?: readonly string[] | undefined
  /** The only top-level domains to link (default: `linkTlds`, and any after a scheme). */
  tlds?: readonly string[] | undefined
  /** The tags that are markup. Others are text (default: HTML's, and custom elements). */
  recognizedTags?: readonly string[] | undefined
}

/** Options of `rehypeDelinkify` and `delinkify`. */
export interface DelinkifyOptions extends Limits {
  /** Domains whose links stay. `*` is one label, a leading `**` any number (default: none). */
  allowDomains?: string | readonly string[] | undefined
  /** Keep relative and in-page links (default: `false`). */
  allowRelative?: boolean | undefined
}

const names = is.listOf(is.string)
const attributeRule = is.either(names, is.syncFunction)

export const bleachSchema: Schema<BleachOptions> = {
  tags: names,
  attributes: is.either(attributeRule, is.mapOf(attributeRule)),
  allowAttribute: {
    ...is.syncFunction,
    accepts: 'a function of one argument, `({tag, name, value})`',
    test: (value) => typeof value === 'function' && value.length <= 1
  },
  guards: is.mapOf(is.mapOf(names)),
  styles: names,
  protocols: names,
  strip: is.boolean,
  stripComments: is.boolean,
  tagNames: {
    accepts: 'only what `pymdWhitelist` has there (tags go in `tags`)',
    test: (value) => isRecord(value) && 'notASchema' in value
  },
  ...limitsSchema,
  [optionHints]: {
    ancestors: 'a schema is for `rehype-sanitize`; here, use `pymdWhitelist`',
    cssSanitizer: "list the CSS properties in `styles` (`commonStyles` are Bleach's)",
    filters: 'use a rehype plugin before this one, such as `rehypeLinkify`, or `Linker` on strings'
  }
}

export const safeModeSchema: Schema<SafeModeOptions> = {
  mode: is.oneOf('replace', 'remove', 'escape'),
  replacementText: is.string,
  ...limitsSchema
}

export const linkifySchema: Schema<LinkifyOptions> = {
  callbacks: is.listOf(is.either(is.syncFunction, is.oneOf('nofollow', 'targetBlank'))),
  nofollow: is.boolean,
  target: is.string,
  filterUrl: is.either(is.syncFunction, {
    accepts: 'a string that contains `{url}`',
    test: (value) => typeof value === 'string' && value.includes('{url}')
  }),
  filterText: is.either(is.syncFunction, is.integer(1)),
  skipPre: is.boolean,
  skipTags: names,
  parseEmail: is.boolean,
  protocols: names,
  tlds: names,
  recognizedTags: names,
  ...limitsSchema,
  [optionHints]: {urlRe: 'use `protocols` and `tlds`', emailRe: 'use `parseEmail` and `tlds`'}
}

export const delinkifySchema: Schema<DelinkifyOptions> = {
  allowDomains: is.either(is.string, names),
  allowRelative: is.boolean,
  ...limitsSchema
}
