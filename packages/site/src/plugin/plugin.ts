import type {Root} from 'mdast'
import type {OutputFile} from '../files/output.js'
import type {SiteConfig} from './config.js'
import type {OutputContext, PageContext, PluginContext, SiteContext} from './context.js'
import type {SiteFiles} from './files.js'
import type {NavNode} from './nav.js'

declare module 'mdast' {
  interface Data {
    /** Whether the node is from another page. Its dead links are reported there, and not again. */
    isQuoted?: boolean
  }
}

export type Stage = 'config' | 'files' | 'nav' | 'markdown' | 'tree' | 'outputs'

/** The offsets of a range of a text, and what takes its place. */
export interface TextEdit {
  start: number
  end: number
  text: string
}

/** A change to a site. It takes those stages that it needs, and they run in this order. */
export interface SitePlugin {
  /** With the name of a plugin or the path of a hook in `mkdocs.yml`, it takes that one's place. */
  name: string
  /** In each stage, a higher number goes first (default: 0). Equal ones go in the order listed. */
  priority?: Partial<Record<Stage, number>> | undefined
  /** Change settings, and add Markdown extensions. */
  config?(config: SiteConfig, context: PluginContext): void | Promise<void>
  /** Add, move or drop files, and change their headers. */
  files?(files: SiteFiles, context: SiteContext): void | Promise<void>
  /** Give the navigation: a new one, or the given one with changes. */
  nav?(nav: NavNode[], context: SiteContext): NavNode[] | Promise<NavNode[]>
  /**
   * Edit a page's text, which is without its header. Edits must not overlap. Of a whole new text,
   * the lines that differ count as the edits. Messages keep pointing at the page's own lines.
   */
  markdown?(text: string, context: PageContext): readonly TextEdit[] | string | undefined
  /** Change a page's parsed tree, before headings get ids, code gets colours and links get URLs. */
  tree?(tree: Root, context: PageContext): void
  /** Give further files to publish, such as feeds. One of these wins over a page at its path. */
  outputs?(context: OutputContext): OutputFile[] | Promise<OutputFile[]>
}

/** A function is called anew for each load and each language, so its plugin can keep state. */
export type SitePluginSource = SitePlugin | (() => SitePlugin)
