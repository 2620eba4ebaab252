import type {About} from '@pymd/util'
import type {Checks} from './spelling.js'

/** What the catalogue holds for an extension: the exports of its module. */
export interface Entry {
  /** The plugin. Some extensions only stand for others, or for a setting. */
  default?: unknown
  schema?: Checks
  about?: About
}

/** Extensions by their Python names. Reading an entry may load it, and listing the names does not. */
export type Catalogue = Readonly<Record<string, object>>

/** The code that an entry point of this package offers. */
export interface Modules {
  remarkDialect: unknown
  catalogue: Catalogue
  parts: {frontMatter?: {remarkFrontMatter: unknown}; remarkParse?: typeof import('remark-parse')}
}

export function entryOf(catalogue: Catalogue, name: string): Entry {
  return catalogue[name] ?? {}
}
