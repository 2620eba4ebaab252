import type {PageDetails} from '../details/index.js'

/** A file of a site that is being loaded. */
export interface SourceFile {
  /** Below `docs_dir`, with forward slashes. Links name it by this, and its own start from here. */
  readonly path: string
  /** The absolute path of its source. A generated file has none. */
  readonly sourcePath: string | undefined
  /** Where it is published: `guide/a b/index.html`. Set this to move it. */
  outputPath: string
  /** It follows from `outputPath`: `guide/a%20b/`. */
  readonly url: string
  /** A draft is published only where drafts are wanted. Links to an excluded file are reported. */
  status: 'included' | 'draft' | 'excluded'
  readonly isPage: boolean
}

/** A file that is rendered as Markdown. */
export interface SourcePage extends SourceFile {
  readonly isPage: true
  /** The header's values, with YAML's types. Dates stay text. */
  meta: Record<string, unknown>
  /** The text without its header. */
  readonly body: string
  /** A title, as HTML, that wins over all but the one in `nav`. */
  title: string | undefined
  /** The file's name without its ending, or `index` for a README. A page without a title goes by it. */
  name: string
  /** `false` keeps it out of a navigation that is made from folders, with no message. */
  isInNav: boolean
  /** Ids that links may name, although the page's tree does not have them. */
  readonly anchors: Set<string>
  readonly details: PageDetails
}

/** With `text` or `bytes` it is generated; a `sourcePath` beside them says from what. */
export interface NewFile {
  path: string
  sourcePath?: string | undefined
  text?: string | undefined
  bytes?: Uint8Array | undefined
  /** The default is where MkDocs would put `path`. */
  outputPath?: string | undefined
}

/** The files of a site that is being loaded, in MkDocs' order. */
export interface SiteFiles {
  /** All of them, drafts and excluded ones too. */
  all(): SourceFile[]
  /** The pages that will be published. */
  pages(): SourcePage[]
  /** The file with this path or alias. */
  get(path: string): SourceFile | undefined
  /** The page with this path or alias, whatever its status. */
  page(path: string): SourcePage | undefined
  /** Add a static file. It takes the place of one with its path. */
  add(file: NewFile): SourceFile
  /** Add a page, whatever its path ends in. It takes the place of a file with its path. */
  addPage(file: NewFile): SourcePage
  remove(file: SourceFile): void
  /** Let links and `nav` reach a file by another path too. This wins over a file at that path. */
  alias(path: string, file: SourceFile): void
  /** Where MkDocs would put a file with this path. */
  locate(path: string): {outputPath: string; url: string}
  /** Old URLs and their new ones, from the site's root. A page that forwards is written at each. */
  readonly redirects: Map<string, string>
}
