import {type PluginContext, wildcardsToRegExp} from '@pymd/site'
import {reasonOf} from '../../messages.js'
import {readZone} from '../shared/dates/options.js'

export type Settings = ReturnType<typeof readOptions>

const types = [
  'date',
  'datetime',
  'datetime-timezone',
  'iso_date',
  'iso_datetime',
  'timeago',
  'custom'
] as const

export type DateType = (typeof types)[number]

export function readOptions(context: PluginContext) {
  const {options} = context
  options.allow([
    ...['type', 'custom_format', 'timezone', 'locale', 'exclude', 'strict'],
    ...['fallback_to_build_date', 'ignored_commits_file'],
    ...['enable_creation_date', 'enable_git_follow', 'enable_parallel_processing']
  ])
  const type = (options.text('type') ?? 'date') as DateType
  if (!types.includes(type)) options.refuse('type', `one of ${types.join(', ')}`)

  return {
    type,
    customFormat: options.text('custom_format') ?? '%d. %B %Y',
    zone: readZone(options, 'timezone'),
    locale: options.text('locale'),
    excluded: (options.texts('exclude') ?? []).map(wildcardsToRegExp),
    isStrict: options.flag('strict') ?? true,
    usesBuildDate: options.flag('fallback_to_build_date') ?? false,
    showsCreation: options.flag('enable_creation_date') ?? false,
    follows: options.flag('enable_git_follow') ?? true,
    ignoredCommits: readIgnoredCommits(context)
  }
}

/** Hashes, or their starts, in the format of git's `blame.ignoreRevsFile`. */
function readIgnoredCommits({options, read, report}: PluginContext): string[] {
  const path = options.text('ignored_commits_file')
  try {
    return path ? (read(path).match(/(?<=^[ \t]*)[\da-f]{4,}\b/gm) ?? []) : []
  } catch (error) {
    const setting = [...options.path, 'ignored_commits_file']
    report({ruleId: 'unreadable', reason: `No commit is ignored: ${reasonOf(error)}`, setting})
    return []
  }
}
