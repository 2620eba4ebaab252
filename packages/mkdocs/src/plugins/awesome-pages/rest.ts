// The entry `...`, which stands for all that the navigation does not name.
import {pythonRegExp} from '@pymd/site'
import {globMatcher} from '../nav-files/globs.js'

export interface Rest {
  type: 'rest'
  /** Whether its pages come without their sections. */
  isFlat: boolean
  /** Without a filter, it takes what no other one does. */
  filter: ((path: string) => boolean) | undefined
}

/** Read `...`, `... | *.md`, `... | regex=\d+` or `... | flat | glob=*.md`. */
export function readRest(entry: string): Rest | undefined {
  const [dots, ...parts] = entry.split('|')
  if (dots?.trim() !== '...') return undefined
  const isFlat = parts[0]?.trim() === 'flat'
  const pattern = parts.slice(Number(isFlat)).join('|').trim()
  return {type: 'rest', isFlat, filter: pattern ? filterOf(pattern) : undefined}
}

function filterOf(pattern: string): Rest['filter'] {
  if (!pattern.startsWith('regex=')) return globMatcher(pattern.replace(/^glob=/, ''), false)
  const expression = pythonRegExp(pattern.slice('regex='.length), '')
  return (path) => expression.test(path)
}

/** The one of these entries that takes a path. */
export function restFor(path: string, rests: Rest[]): Rest | undefined {
  return rests.find(({filter}) => filter?.(path)) ?? rests.find(({filter}) => !filter)
}
