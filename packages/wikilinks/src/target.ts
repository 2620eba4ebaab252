import {decodeReferences} from '@pymd/util'
import type {Literal} from 'mdast'

/** What stands between the double brackets. */
export interface Wikilink {
  /** Empty for a link to a section of the same page. */
  page: string
  section?: string | undefined
  /** The text to show. */
  label: string
  /** As written. */
  source: string
}

/** `[[ ]]`, which the reference renders as nothing. */
export interface EmptyWikilink extends Literal {
  type: 'emptyWikilink'
  source: string
}

declare module 'mdast' {
  interface LinkData {
    wikilink?: Wikilink
  }
  interface ImageData {
    wikilink?: Wikilink
  }
  interface PhrasingContentMap {
    emptyWikilink: EmptyWikilink
  }
  interface RootContentMap {
    emptyWikilink: EmptyWikilink
  }
}

/** It bounds the search for `]]`. */
export const maxLength = 999

const plainName = /^[\p{L}\p{N}_ -]+$/u
// A name holds no markup, and may end in `#`, as `C#` does. A table cell needs the pipe escaped.
const extendedForm = /^([^\p{Cc}#<>\\`{|}]*#??)(?:#([^|]+?))?(?:\\?\|(.+))?$/u
const isUrl = /^(?:[a-z][a-z\d+.-]*:\/\/|(?:data|javascript|vbscript):\S)/i

export function parseTarget(source: string, extended: boolean): Wikilink | undefined {
  if (plainName.test(source)) return {page: source.trim(), label: source.trim(), source}

  const match = extended && extendedForm.exec(decodeReferences(source))
  if (!match) return undefined
  const [name = '', section, label] = match.slice(1).map((part) => part?.trim())
  // After a base of `/`, a leading slash would start a host.
  const page = name.replace(/^[\s/]+/, '')
  if (page === '#' || (!page && !section) || isUrl.test(page)) return undefined
  if (!section) return {page, label: label || name, source}
  return {page, section, label: label || `${name}#${section}`, source}
}

export function isImage({page}: Wikilink): boolean {
  return /\.(?:a?png|avif|bmp|gif|ico|jpe?g|svg|webp)$/i.test(page)
}
