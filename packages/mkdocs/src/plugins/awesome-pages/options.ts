import type {PluginOptions} from '@pymd/site'
import {given} from '../nav-files/settings-file.js'

export const orders = ['asc', 'desc'] as const
export const sortTypes = ['natural'] as const
export const sortFields = ['filename', 'title'] as const

/** How the entries of a folder are sorted. With none of these, they keep MkDocs' order. */
export interface Sorting {
  order?: (typeof orders)[number]
  sortType?: (typeof sortTypes)[number]
  orderBy?: (typeof sortFields)[number]
  ignoresCase?: boolean
}

export interface Options {
  /** The name of the file with a folder's settings. */
  filename: string
  /** Whether a section with one entry gives way to that entry. */
  collapsesSingles: boolean
  sorting: Sorting
}

export function readOptions(options: PluginOptions): Options {
  // With `strict`, the original stops at an entry that it cannot find. Here that is a warning.
  options.allow(
    'filename collapse_single_pages strict order sort_type order_by ignore_case'.split(' ')
  )
  const choice = <Choice extends string>(key: string, choices: readonly Choice[]) => {
    const value = options.text(key) as Choice | undefined
    if (value === undefined || choices.includes(value)) return value
    return options.refuse(key, `\`${choices.join('` or `')}\``)
  }
  return {
    filename: options.text('filename') ?? '.pages',
    collapsesSingles: options.flag('collapse_single_pages') ?? false,
    sorting: given({
      order: choice('order', orders),
      sortType: choice('sort_type', sortTypes),
      orderBy: choice('order_by', sortFields),
      ignoresCase: options.flag('ignore_case')
    })
  }
}
