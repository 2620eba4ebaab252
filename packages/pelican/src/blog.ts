import type {VFileMessage} from 'vfile-message'
import type {Settings} from './settings/types.js'
import type {Article, Entry, Feed, Group, List, Page, StaticFile} from './types.js'

export interface Blog {
  /** All settings, with Pelican's defaults. */
  settings: Settings
  /** `PATH`, made absolute. */
  folder: string
  /** Everything that is online, so hidden ones and translations too. */
  articles: Article[]
  pages: Page[]
  drafts: Entry[]
  tags: Group[]
  categories: Group[]
  authors: Group[]
  lists: List[]
  feeds: Feed[]
  files: StaticFile[]
  /** Warnings; those with `fatal` name a file that is left out. */
  messages: VFileMessage[]
}
