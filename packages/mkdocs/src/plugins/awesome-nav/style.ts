import {posix} from 'node:path'
import {describeValue} from '@pymd/util'
import {globMatcher} from '../nav-files/globs.js'
import {Fields, given} from '../nav-files/settings-file.js'

/** What a folder, or a pattern, passes on to the folders below it. */
export interface Style {
  flattensSingles: boolean
  keepsFolderNames: boolean
  usesIndexTitle: boolean
  appendsUnmatched: boolean
  ignored: Array<(path: string, isFolder: boolean) => boolean>
  sortBy: 'path' | 'filename' | 'title'
  direction: 'asc' | 'desc'
  sortType: 'natural' | 'alphabetical'
  sections: 'first' | 'last' | 'mixed'
  ignoresCase: boolean
}

export const defaultStyle: Style = {
  flattensSingles: false,
  keepsFolderNames: false,
  usesIndexTitle: false,
  appendsUnmatched: false,
  ignored: [],
  sortBy: 'path',
  direction: 'asc',
  sortType: 'natural',
  sections: 'last',
  ignoresCase: false
}

export function readStyle(fields: Fields, folder: string, around: Style): Style {
  const sort = Fields.of(fields.get('sort'), '`sort`')
  const ignore = fields.get('ignore')
  const own = given({
    flattensSingles: fields.flag('flatten_single_child_sections'),
    keepsFolderNames: fields.flag('preserve_directory_names'),
    usesIndexTitle: fields.flag('use_index_title'),
    appendsUnmatched: fields.flag('append_unmatched'),
    ignored: ignore === undefined ? undefined : [ignore].flat().flatMap(readIgnored),
    sortBy: sort.choice('by', ['path', 'filename', 'title']),
    direction: sort.choice('direction', ['asc', 'desc']),
    sortType: sort.choice('type', ['natural', 'alphabetical']),
    sections: sort.choice('sections', ['first', 'last', 'mixed']),
    ignoresCase: sort.flag('ignore_case')
  })
  return {...around, ...own}

  function readIgnored(pattern: unknown): Style['ignored'] {
    if (pattern === '$inherit') return around.ignored
    if (!pattern || typeof pattern !== 'string') {
      throw new TypeError(`\`ignore\` takes patterns, not ${describeValue(pattern)}`)
    }
    return [matcherIn(folder, pattern.startsWith('/') ? pattern : `**/${pattern}`)]
  }
}

/** A test for a pattern that starts at a folder. With a slash at its end, it takes only folders. */
export function matcherIn(
  folder: string,
  pattern: string
): (path: string, isFolder: boolean) => boolean {
  const whole = posix.join(folder.replace(/[*?[\]\\]/g, '\\$&'), pattern)
  const matches = globMatcher(whole.replace(/\/$/, ''), true)
  return (path, isFolder) => (isFolder || !pattern.endsWith('/')) && matches(path)
}
