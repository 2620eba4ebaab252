import type {Options as MarkdownOptions, MkdocsOptions, TocToken} from '@pymd/markdown'
import type {Language, OutputFile, PageDetails, SitePluginSource} from '@pymd/site'
import type {Nodes} from 'mdast'
import type {SiteMessage} from './messages.js'

export type {SiteMessage}

/** A file in `docs_dir`. */
export interface SiteFile {
  /** Below `docs_dir`, with forward slashes: `guide/a b.md`. */
  path: string
  /** The absolute path. For a page that a plugin generates, no file is there. */
  sourcePath: string
  /** Percent-encoded, and relative to the site's root: `guide/a%20b/`, or `''` for the home page. */
  url: string
  /** Where MkDocs writes it, below `site_dir`: `guide/a b/index.html`. */
  outputPath: string
}

export interface Titled {
  /** As in MkDocs, this is HTML: `Q &amp; A`. */
  title: string
  /** The title as plain text: `Q & A`. */
  titleText: string
}

export interface PageLink extends Titled, Pick<SiteFile, 'path' | 'url'> {}

export interface Page extends SiteFile, Titled {
  /** The header's values, with YAML's types. Dates stay text. */
  meta: Record<string, unknown>
  /** The whole file, with `\n` for line endings. */
  text: string
  /** The text without its header. */
  body: string
  editUrl?: string
  /** Whether `draft_docs` names it. Such pages are only there with the option `drafts`. */
  isDraft: boolean
  previous?: PageLink
  next?: PageLink
  /** Its language, on a site that has `locales`. */
  locale?: string
  /** What plugins have found out about it, such as its tags and dates. */
  details?: PageDetails
}

export interface NavSection extends Titled {
  type: 'section'
  children: NavItem[]
  /** The page that the section's title links to, if a plugin has given it one. */
  url?: string
  path?: string
}

export interface NavPage extends PageLink {
  type: 'page'
}

/** An entry that is no page of the site: another site, a static file, or a file that is missing. */
export interface NavLink {
  type: 'link'
  title: string | null
  /** The title as plain text, or else the URL. */
  titleText: string
  url: string
  isExternal: boolean
}

export type NavItem = NavSection | NavPage | NavLink

/** One language of a site. */
export interface Locale extends Language {
  nav: NavItem[]
  /** The configuration, with this language's own settings in it. */
  settings: Record<string, unknown>
}

export interface RenderedPage extends Titled {
  html: string
  url: string
  meta: Record<string, unknown>
  /** The table of contents, as HTML. */
  toc: string
  tocTokens: TocToken[]
  /** `fatal` is `false` for a warning, and `undefined` for what MkDocs logs as information. */
  messages: SiteMessage[]
  /** The files that snippets and plugins have read for it. */
  includes: string[]
}

/** A link to a place in the file with this `path`. */
export interface AnchorReference {
  url: string
  path: string
  position: Nodes['position']
}

declare module 'vfile' {
  interface DataMap {
    /** What `remarkSiteLinks` has found for `checkAnchors`. */
    pymdAnchorLinks: AnchorReference[]
  }
}

/** What a host's own pipeline has made of a page. */
export interface HostResult {
  html: string
  /** The file's `data.pymdAnchorLinks`. */
  anchorLinks: AnchorReference[]
}

export interface Site {
  name: string
  description?: string
  author?: string
  copyright?: string
  /** `site_url`, ending in a slash. */
  url?: string
  repoUrl?: string
  repoName?: string
  useDirectoryUrls: boolean
  configPath: string
  docsDir: string
  /** All of `mkdocs.yml`, after `INHERIT`. */
  settings: Record<string, unknown>
  /** For `remarkPymd` and `Markdown`. */
  options: MkdocsOptions
  pages: Page[]
  /** The static files. */
  files: SiteFile[]
  /** What is in `docs_dir` but not on the site, such as hidden files. */
  excluded: SiteFile[]
  nav: NavItem[]
  /** The languages, the default one first. The list is empty unless a plugin names any. */
  locales: Locale[]
  /** The `redirects` plugin's map, from each old URL to the new one. */
  redirects: Record<string, string>
  /** About the configuration, and about files that cannot be read. */
  messages: SiteMessage[]
  /** The files and folders to watch. When one changes, load the site again. */
  watch: string[]
  /** The page with this `path` or `sourcePath`. */
  page(path: string): Page | undefined
  render(path: string): Promise<RenderedPage>
  /** What to publish beside `pages` and `files`, and in their place where paths meet. */
  outputs(routing?: Pick<Routing, 'base'>): Promise<OutputFile[]>
  /** Report the links to anchors that are not there. `resultOf` spares rendering a page again. */
  checkAnchors(resultOf?: (page: Page) => HostResult | undefined): SiteMessage[]
  /** Whether any plugin has a stage for pages, in which it may look at all the others. */
  hasPageStages: boolean
}

/** Where a host serves the site. With either option, links become absolute, in raw HTML too. */
export interface Routing {
  /** What comes before each URL, such as `'/'` or `'/docs/'`. */
  base?: string | undefined
  /** Whether a link to a page's URL gets the last slash, if it lacks that (default: `true`). */
  addsSlash?: boolean | undefined
  /** The URL for a link from a page to a file. `undefined` leaves it to `base`. */
  route?: ((target: SiteFile, from: Page) => string | undefined) | undefined
}

export interface LoadOptions extends Routing {
  /** Include the pages of `draft_docs`, as `mkdocs serve` does (default: `false`). */
  drafts?: boolean | undefined
  /** The variables for `!ENV` (default: those of the process). */
  env?: Readonly<Record<string, string | undefined>> | undefined
  /** Change the options with which pages are rendered. */
  markdown?: ((options: MkdocsOptions) => MarkdownOptions) | undefined
  /** Your own plugins. They run after those of the configuration, or in the place of one. */
  plugins?: readonly SitePluginSource[] | undefined
  /** Options on top of those in the configuration, by the name of their plugin. */
  pluginOptions?: Readonly<Record<string, Readonly<Record<string, unknown>>>> | undefined
  /** The folder that plugins and snippets may read (default: the repository's root). */
  root?: string | undefined
}
