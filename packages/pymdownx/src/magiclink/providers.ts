import type {NameRule} from './names.js'
import type {HostType, Settings} from './options.js'

/** What a repository has. */
export type Item = 'issue' | 'pull' | 'discussion' | 'commit' | 'compare'

interface Software {
  userName: NameRule
  /** Pages that only look like users: the defaults of PyMdown's `shortener_user_exclude`. */
  notUsers: readonly string[]
  /** The paths that lead to each item in a repository. Links are written with the first. */
  paths: Partial<Record<Item, string[]>>
  hashSize: number
}

export interface Provider extends Software {
  name: string
  label: string
  type: HostType | 'social'
  /** Without a slash at its end. */
  url: string
  allowsWww: boolean
  isCustom: boolean
}

/** These facts are those of PyMdown Extensions. See NOTICE.md. */
const software: Record<Provider['type'], Software> = {
  github: {
    userName: {maxLength: 39, inside: '_-', first: '', last: ''},
    notUsers: ['issues', 'marketplace', 'notifications', 'pull', 'settings', 'sponsors', 'support'],
    paths: {
      issue: ['issues/<number>'],
      pull: ['pull/<number>'],
      discussion: ['discussions/<number>'],
      commit: ['commit/<hash>'],
      compare: ['compare/<hash>...<hash>']
    },
    hashSize: 7
  },
  gitlab: {
    userName: {maxLength: 39, inside: '_.-', first: '_.', last: '_-'},
    notUsers: ['-', 'dashboard', 'explore', 'help', 'projects'],
    paths: {
      issue: ['-/issues/<number>', 'issues/<number>'],
      pull: ['-/merge_requests/<number>', 'merge_requests/<number>'],
      commit: ['-/commit/<hash>', 'commit/<hash>'],
      compare: ['-/compare/<hash>...<hash>', 'compare/<hash>...<hash>']
    },
    hashSize: 8
  },
  bitbucket: {
    userName: {maxLength: 39, inside: '_-', first: '_-', last: '_-'},
    notUsers: ['account', 'dashboard', 'plans', 'repo', 'support'],
    paths: {
      issue: ['issues/<number>', 'issues/<number>/<title>'],
      pull: [
        'pull-requests/<number>',
        'pull-requests/<number>/<title>',
        'pull-requests/<number>/<title>/diff'
      ],
      commit: ['commits/commit/<hash>'],
      compare: ['branches/commits/<hash>..<hash>#diff', 'branches/commits/<hash>%0d<hash>#diff']
    },
    hashSize: 7
  },
  social: {
    userName: {maxLength: 15, inside: '_', first: '_', last: '_'},
    notUsers: ['bookmarks', 'home', 'i', 'messages'],
    paths: {},
    hashSize: 0
  }
}

const builtIn = {
  github: {type: 'github', label: 'GitHub', host: 'https://github.com'},
  gitlab: {type: 'gitlab', label: 'GitLab', host: 'https://gitlab.com'},
  bitbucket: {type: 'bitbucket', label: 'Bitbucket', host: 'https://bitbucket.org'},
  twitter: {type: 'social', label: 'Twitter', host: 'https://twitter.com'},
  x: {type: 'social', label: 'X', host: 'https://x.com'}
} as const

export interface Providers {
  all: Provider[]
  /** The one that a shorthand means if it names none. */
  home: Provider
}

export function providersOf({custom, provider, shortenerUserExclude}: Settings): Providers {
  const excludes = new Map(Object.entries(shortenerUserExclude))
  const all = Object.entries({...custom, ...builtIn}).map(([name, entry]): Provider => {
    const {type, label, host} = entry
    const isCustom = !Object.hasOwn(builtIn, name)
    const given = excludes.get(name) ?? (isCustom ? excludes.get(type) : undefined)
    return {
      ...software[type],
      ...(given && {notUsers: given.map((user) => user.toLowerCase())}),
      name,
      label,
      type,
      url: host.toLowerCase().replace(/\/+$/, ''),
      allowsWww: !('www' in entry) || entry.www !== false,
      isCustom
    }
  })
  const named = (wanted: string) => all.find(({name}) => name === wanted)
  return {all, home: named(provider) ?? (named('github') as Provider)}
}
