import type {TocToken} from '@pymd/markdown'
import type {Nodes, Root} from 'mdast'
import type {PluginOptions, SettingPath, SiteConfig} from './config.js'
import type {SiteFiles, SourceFile, SourcePage} from './files.js'
import type {NavNode} from './nav.js'

/** What a plugin has to say. With no place, it stands at the page, or else at the plugin's line. */
export interface PluginMessage {
  /** The default is `warn`. An `error` is for a page that is lost. */
  level?: 'error' | 'warn' | 'info' | undefined
  /** The cause, as a short name. Reports group messages by it. */
  ruleId: string
  reason: string
  /** The way forward, as a sentence. */
  advice?: string | undefined
  /** What a reader loses by it. Reports start with the first of these. */
  loss?: 'pages' | 'content' | 'navigation' | 'links' | 'looks' | undefined
  /** The absolute path of another file, with `line` in it. */
  file?: string | undefined
  line?: number | undefined
  /** A place in the configuration. */
  setting?: SettingPath | undefined
  /** In the stage `markdown`, an offset in the text that the plugin was given. */
  offset?: number | undefined
  /** In the stage `tree`, a node of the page. */
  node?: Nodes | undefined
}

/**
 * What each stage gets. Paths are absolute, or start at the configuration's folder. One outside
 * `config.root` and `config.docsDir` is refused. What is read, listed or looked for is watched.
 */
export interface PluginContext {
  readonly config: SiteConfig
  readonly options: PluginOptions
  report(message: PluginMessage): void
  /** Whether a file or a folder is there, and may be read. */
  exists(path: string): boolean
  /** A file's text, with `\n` for line endings. It throws an error that names the cause. */
  read(path: string): string
  readBytes(path: string): Uint8Array
  /** A YAML or JSON file's value, typed as in `mkdocs.yml`. An error may have a `line`. */
  readYaml(path: string): unknown
  /** The files in a folder and below it, as sorted paths from there. `enters` picks the folders. */
  list(folder: string, enters?: (folder: string) => boolean): string[]
  /** Load the site again when this file or folder changes. */
  watch(path: string): void
  /** A value that is made once for each load, and shared by all plugins and languages. */
  once<Value>(key: string, make: () => Value): Value
}

export interface SiteContext extends PluginContext {
  readonly files: SiteFiles
  /** Turn entries in the form of the setting `nav` into nodes. */
  readNav(entries: unknown[]): NavNode[]
  /** A page's title, as HTML. Before the navigation is final, it is the page's own. */
  titleOf(page: SourcePage): string
  /** Parse Markdown in the site's syntax. The nodes have no positions, and no stage runs on them. */
  parse(text: string): Root
  /** A page's tree after its stages, as a copy without positions. Its links are still as written. */
  treeOf(page: SourcePage): Root
  /**
   * A page's table of contents and all ids in it. It is rendered for this, with the purpose
   * `outline`, where asking again gives nothing.
   */
  outlineOf(page: SourcePage): {tocTokens: TocToken[]; ids: ReadonlySet<string>}
}

export interface PageContext extends SiteContext {
  readonly page: SourcePage
  /** Why the page is read. Messages count only for `page`. For `title`, the tree may be cut short. */
  readonly purpose: 'page' | 'title' | 'outline' | 'tree'
  /** The URL for a `link` or `image` node of this page that leads to a file. */
  linkTo(file: SourceFile, fragment?: string): string
}

export interface OutputContext extends SiteContext {
  /** A page's HTML, with links that are relative to its URL. */
  render(page: SourcePage): string
}
