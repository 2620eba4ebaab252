import type {Link, PhrasingContent} from 'mdast'

/** What stands between the double brackets. */
export interface Wikilink {
  /** Empty for a link to a section of the same page. */
  page: string
  section: string | undefined
  /** The text to show. */
  label: string
  /** As written. */
  source: string
}

declare module 'mdast' {
  interface LinkData {
    wikilink?: Wikilink
  }
}

/** It bounds the search for `]]`. */
export const maxLength = 999

const plainName = /^[\p{L}\p{N}_ -]+$/u
// A table cell needs the pipe escaped.
const extendedForm = /^([\p{L}\p{M}\p{N}_ ./&-]*)(?:#([^|]+?))?(?:\\?\|(.+))?$/u

export function parseTarget(source: string, extended: boolean): Wikilink | undefined {
  if (plainName.test(source)) {
    return {page: source.trim(), section: undefined, label: source.trim(), source}
  }

  const match = extended && extendedForm.exec(source)
  if (!match) return undefined
  const [, name = '', section, label] = match
  // After a base of `/`, a leading slash would start a host.
  const page = name.replace(/^[ /]+/, '').trimEnd()
  if (!page && !section?.trim()) return undefined
  const shown = label?.trim() || (section ? `${name.trim()}#${section.trim()}` : name.trim())
  return {page, section: section?.trim(), label: shown, source}
}

export function linkNode(wikilink: Wikilink, url: string, children: PhrasingContent[]): Link {
  return {type: 'link', title: null, url, children, data: {wikilink}}
}
