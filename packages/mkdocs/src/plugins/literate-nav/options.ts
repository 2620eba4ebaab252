import type {PluginOptions} from '@pymd/site'
import {listEntries} from '../../listed.js'

export interface Options {
  /** The name of the file with a folder's list. */
  navFile: string
  /** Whether a folder's index goes first in its list, if that does not name it. */
  addsIndex: boolean
  /** The spaces by which a list is indented. */
  tabLength: number
  /** The Markdown extensions with which the lists are read. */
  extensions: Array<[name: string, options: unknown]>
}

export function readOptions(options: PluginOptions): Options {
  options.allow(['nav_file', 'implicit_index', 'tab_length', 'markdown_extensions'])
  const listed = listEntries(options.values, 'markdown_extensions')
  return {
    navFile: options.text('nav_file') ?? 'SUMMARY.md',
    addsIndex: options.flag('implicit_index') ?? false,
    tabLength: options.number('tab_length') ?? 4,
    extensions: listed.map(({name, options}) => [name, options ?? {}])
  }
}
