import type {VFile} from 'vfile'

/** One entry of the table of contents, with the reference's field names. */
export interface TocToken {
  level: number
  id: string
  /** The entry's text, escaped for HTML. */
  name: string
  /** The heading's content as HTML. */
  html: string
  'data-toc-label': string
  children: TocToken[]
}

/** What the plugins find in a document. */
export interface PymdData {
  /** The header's values by lower-case key. */
  meta?: Record<string, string[]>
  /** The table of contents as HTML. */
  toc?: string
  tocTokens?: TocToken[]
  /** The absolute paths of the files that snippets included, for watchers. */
  includes?: string[]
}

declare module 'vfile' {
  interface DataMap {
    pymd: PymdData
  }
}

/** `file.data.pymd`, created if it is missing. */
export function pymdData(file: VFile): PymdData {
  file.data.pymd ??= {}
  return file.data.pymd
}
