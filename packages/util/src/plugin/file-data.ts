import type {Position} from 'unist'
import type {VFile} from 'vfile'

/** One entry of the table of contents, with the reference's field names. */
export interface TocToken {
  level: number
  id: string
  /** The entry's text, escaped for HTML. */
  name: string
  /** The same as plain text, for a template that escapes. Tokens that others make may lack it. */
  text?: string
  /** The heading's content as HTML. */
  html: string
  'data-toc-label': string
  children: TocToken[]
}

/** A wiki link of a document. */
export interface WikilinkUse {
  /** The page that it leads to, as `wikiName` spells it. Empty for a section of the same page. */
  name: string
  /** That page's name as the link spells it. */
  page: string
  section?: string
  /** Whether the option `pages` lacks the page. */
  isMissing: boolean
  /** Whether the document's header has pointed it at another host. */
  isExternal: boolean
  position?: Position
}

/** What the plugins find in a document. */
export interface PymdData {
  /** The header's values by lower-case key. */
  meta?: Record<string, string[]>
  /** The table of contents as HTML. */
  toc?: string
  tocTokens?: TocToken[]
  /** The wiki links, in the order of the text. */
  wikilinks?: WikilinkUse[]
  /** The absolute paths of the files that snippets included, for watchers. */
  includes?: string[]
}

declare module 'vfile' {
  interface DataMap {
    pymd: PymdData
    /** For our hosts' caches: the paths at which includes have looked on disk, if they used the disk. */
    pymdLookups: string[] | 'elsewhere'
  }
}

/** `file.data.pymd`, created if it is missing. */
export function pymdData(file: VFile): PymdData {
  file.data.pymd ??= {}
  return file.data.pymd
}
