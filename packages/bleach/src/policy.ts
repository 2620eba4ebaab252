import {filterStyle, isHarmlessValue} from './css.js'
import {rawTextTags, textOnlyTags} from './elements.js'
import type {AttributeFilter} from './options.js'
import type {ParseRules} from './parse.js'
import {encode} from './serialize.js'
import type {NodeFilter} from './to-hast.js'
import {trimUrl, urlAttributes, urlsIn} from './url.js'
import {words} from './words.js'

/** All that a sanitizer decides. */
export interface Policy extends ParseRules {
  allowsTag(name: string): boolean
  allowsAttribute: AttributeFilter
  allowsStyle(property: string): boolean
  allowsUrl(url: string, tag: string): boolean
}

// Source of these two lists: Bleach 6, which has them from html5lib. See NOTICE.md.

/** SVG attributes that are CSS values, and can refer to another document. */
const paintAttributes = new Set(
  words('clip-path cursor fill filter marker marker-end marker-mid marker-start mask stroke')
)

/** SVG elements whose `href` copies or changes what it refers to, unchecked. */
const referringTags = new Set(
  words(`altglyph animate animatecolor animatemotion animatetransform cursor feimage filter
    lineargradient pattern radialgradient set textpath tref use`)
)

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const controlCharacters = /[\0-\x08\v\f\x0E-\x1F]/g

/**
 * Apply a policy to parsed nodes.
 *
 * Parsers disagree on what is markup inside `noscript`, `style` and the like, so nothing that is
 * kept there may look like a tag that was not checked.
 */
export function filterFor(policy: Policy): NodeFilter {
  return {
    element: policy.allowsTag,
    attribute(name, value, tag, ancestors) {
      if (!policy.allowsAttribute(name, value, tag)) return undefined
      const kept = filterValue(name, value, tag, policy)
      const mayEndText = kept?.includes('<') && ancestors.some((name) => textOnlyTags.has(name))
      return mayEndText ? undefined : kept
    },
    text(value, ancestors) {
      const text = value.replace(controlCharacters, '?')
      return rawTextTags.has(ancestors.at(-1) ?? '') ? encode(text, /</g) : text
    },
    comment: (value) => encode(value, /["'<>]|&(?!(?:amp|gt|lt|quot|#x27);)/g)
  }
}

function filterValue(name: string, value: string, tag: string, policy: Policy): string | undefined {
  const allowsUrl = (url: string): boolean => policy.allowsUrl(url, tag)
  if (name === 'style') return filterStyle(value, policy.allowsStyle, allowsUrl)
  if (paintAttributes.has(name)) return isHarmlessValue(value, isInPage) ? value : undefined

  const isReference = referringTags.has(tag) && name.endsWith('href')
  if (!urlsIn(name, value, tag).every(isReference ? isInPage : allowsUrl)) return undefined
  return urlAttributes.has(name) ? trimUrl(value) : value
}

function isInPage(url: string): boolean {
  return trimUrl(url).startsWith('#')
}
