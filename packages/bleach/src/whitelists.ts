import {words} from './elements.js'
import {extensionMarkup} from './extension-markup.js'

/** Attribute names by tag. */
export type AttributeLists = Readonly<Record<string, readonly string[]>>

/** A whitelist that is plain JSON. It can be passed as options, or spread into them. */
export interface Whitelist {
  readonly tags: readonly string[]
  readonly attributes: AttributeLists
  readonly styles: readonly string[]
  readonly protocols: readonly string[]
}

/** The tags that core Markdown makes. */
export const defaultTags = list(
  'ul ol li p pre code blockquote h1 h2 h3 h4 h5 h6 hr br strong em a img'
)

export const defaultAttributes: AttributeLists = Object.freeze({
  a: list('href title'),
  img: list('src title alt')
})

export const defaultProtocols = list('http https mailto')

export const defaultStyles: readonly string[] = Object.freeze([])

export const defaultWhitelist: Whitelist = {
  tags: defaultTags,
  attributes: defaultAttributes,
  styles: defaultStyles,
  protocols: defaultProtocols
}

/** Bleach's own defaults, which suit comments better than documents. */
export const cleanWhitelist: Whitelist = {
  ...defaultWhitelist,
  tags: list('a abbr acronym b blockquote code em i li ol strong ul'),
  attributes: {a: ['href', 'title'], abbr: ['title'], acronym: ['title']}
}

/** Options that let through the markup of core Markdown and of every pymd extension. */
export const pymdWhitelist: Whitelist = Object.freeze({
  tags: Object.freeze([...new Set([...defaultTags, ...Object.keys(extensionMarkup)])]),
  attributes: Object.freeze({
    ...defaultAttributes,
    '*': list('id class title'),
    ...Object.fromEntries(
      Object.entries(extensionMarkup)
        .filter(([, names]) => names !== '')
        .map(([tag, names]) => [tag, list([...(defaultAttributes[tag] ?? []), names].join(' '))])
    )
  }),
  styles: list('text-align'),
  protocols: defaultProtocols
})

/** Frozen, because a change to a shared default would weaken every sanitizer in the process. */
function list(names: string): readonly string[] {
  return Object.freeze(words(names))
}
