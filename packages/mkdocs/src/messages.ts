import type {PluginMessage} from '@pymd/site'
import {VFileMessage} from 'vfile-message'

/** MkDocs' levels, and one for what stops a page. */
export type Level = 'error' | 'warn' | 'info' | 'ignore'

export interface Problem extends Pick<PluginMessage, 'advice' | 'loss'> {
  level: Level
  ruleId: string
  reason: string
  /** The name of the plugin, extension or hook that it is about. */
  subject?: string | undefined
  /** Whether MkDocs does not look there, as in raw HTML. */
  isUnchecked?: boolean | undefined
}

export interface Place {
  file: string
  /** A line, or a node's position. */
  at?: number | VFileMessage['place']
}

/** `note` is the way forward, and `actual` the name of the plugin, extension or hook in question. */
export type SiteMessage = VFileMessage &
  Pick<PluginMessage, 'loss'> & {
    /** Whether it would fail `mkdocs build --strict`. What only concerns the move would not. */
    failsStrict?: boolean
  }

/** The rules that MkDocs has too. */
const strictRules = new Set(
  `absolute-link excluded-target missing-anchor missing-nav-target missing-redirect-target
   missing-target not-in-nav unreadable unrecognized-link`.split(/\s+/)
)

const fatal = {error: true, warn: false, info: undefined}

/** Add a message to a list, unless its level is `ignore`. */
export function report(list: VFileMessage[], problem: Problem, {file, at}: Place): void {
  const {level, ruleId, reason, advice: note, loss, subject: actual} = problem
  if (level === 'ignore') return
  const place = typeof at === 'number' ? {line: at, column: 1} : at
  const message = new VFileMessage(reason, {place, ruleId, source: 'pymd-mkdocs'})
  const failsStrict = level !== 'info' && strictRules.has(ruleId) && !problem.isUnchecked
  const fields = {file, fatal: fatal[level], note, actual}
  list.push(Object.assign(message, fields, loss && {loss}, failsStrict && {failsStrict}))
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
