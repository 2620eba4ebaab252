// Source of `cleanTags`, `cleanAttributes` and `commonStyles`: Bleach 6's defaults. See NOTICE.md.
import {extensionMarkup} from './extension-markup.js'
import {noTagNames, protocolList} from './no-schema.js'
import {frozenWords} from './words.js'

/** Attribute names by tag. */
export type AttributeLists = Readonly<Record<string, readonly string[]>>

/** A whitelist that is plain JSON. It can be passed as options, or spread into them. */
export interface Whitelist {
  readonly tags: readonly string[]
  readonly attributes: AttributeLists
  readonly styles: readonly string[]
  readonly protocols: readonly string[]
  readonly guards?: Readonly<Record<string, AttributeLists>>
  /** It only makes `rehype-sanitize` refuse the whitelist. */
  readonly tagNames?: typeof noTagNames
}

/** The tags that core Markdown makes. */
export const defaultTags = frozenWords(
  'ul ol li p pre code blockquote h1 h2 h3 h4 h5 h6 hr br strong em a img'
)

export const defaultAttributes: AttributeLists = Object.freeze({
  a: frozenWords('href title'),
  img: frozenWords('src title alt')
})

export const defaultProtocols = protocolList('http', 'https', 'mailto')

export const defaultStyles: readonly string[] = Object.freeze([])

export const defaultWhitelist: Whitelist = {
  tags: defaultTags,
  attributes: defaultAttributes,
  styles: defaultStyles,
  protocols: defaultProtocols
}

/** Bleach's own defaults, which suit comments better than documents. */
export const cleanTags = frozenWords('a abbr acronym b blockquote code em i li ol strong ul')

export const cleanAttributes: AttributeLists = Object.freeze({
  a: frozenWords('href title'),
  abbr: frozenWords('title'),
  acronym: frozenWords('title')
})

export const cleanWhitelist: Whitelist = {
  ...defaultWhitelist,
  tags: cleanTags,
  attributes: cleanAttributes
}

/** The properties that Bleach's `CSSSanitizer` allows by default. */
export const commonStyles = frozenWords(
  `color background-color border-color border-top-color border-right-color border-bottom-color
   border-left-color border-collapse display float clear overflow width height vertical-align cursor
   font font-family font-size font-style font-variant font-weight letter-spacing line-height
   text-align text-decoration text-indent white-space direction unicode-bidi
   fill fill-opacity fill-rule stroke stroke-linecap stroke-linejoin stroke-opacity stroke-width
   azimuth elevation pause pause-after pause-before pitch pitch-range richness speak speak-header
   speak-numeral speak-punctuation speech-rate stress voice-family volume`
)

/** Options that let through the markup of core Markdown and of every pymd extension. */
export const pymdWhitelist: Whitelist = Object.freeze({
  tags: Object.freeze([...new Set([...defaultTags, ...Object.keys(extensionMarkup)])]),
  attributes: Object.freeze({
    ...defaultAttributes,
    '*': frozenWords('id class title'),
    ...Object.fromEntries(
      Object.entries(extensionMarkup)
        .filter(([, names]) => names !== '')
        .map(([tag, names]) => [
          tag,
          frozenWords([...(defaultAttributes[tag] ?? []), names].join(' '))
        ])
    )
  }),
  // For the cells of tables, progress bars and lettered lists.
  styles: frozenWords('text-align width list-style-type'),
  protocols: defaultProtocols,
  // Tasks and tabs. Nothing can be typed in these, and they cannot stand in for a form's fields.
  guards: Object.freeze({
    input: Object.freeze({
      type: frozenWords('checkbox radio'),
      name: Object.freeze(['', '__tabbed_*'])
    })
  }),
  tagNames: noTagNames
})
