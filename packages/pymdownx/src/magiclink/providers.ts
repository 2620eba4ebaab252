import type {HostType, Settings} from './options.js'

/** What a repository has. */
export type Item = 'issue' | 'pull' | 'discussion' | 'commit' | 'compare'

interface Software {
  /** The source of a pattern for a user's name. */
  userName: string
  /** Pages that only look like users. */
  notUsers: readonly string[]
  /** The path of each item in a repository. `%` is a number or a hash. */
  paths: Partial<Record<Item, string>>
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

const software: Record<Provider['type'], Software> = {
  github: {
    userName: '[a-zA-Z\\d](?:[\\w-]{0,37}[a-zA-Z\\d])?',
    notUsers: ['issues', 'marketplace', 'notifications', 'pull', 'settings', 'sponsors', 'support'],
    paths: {
      issue: 'issues/%',
      pull: 'pull/%',
      discussion: 'discussions/%',
      commit: 'commit/%',
      compare: 'compare/%...%'
    },
    hashSize: 7
  },
  gitlab: {
    userName: '[\\w.](?:[\\w.-]{0,37}[\\w-])?',
    notUsers: ['-', 'dashboard', 'explore', 'help', 'projects'],
    paths: {
      issue: '-/issues/%',
      pull: '-/merge_requests/%',
      commit: '-/commit/%',
      compare: '-/compare/%...%'
    },
    hashSize: 8
  },
  bitbucket: {
    userName: '[\\w-]{1,39}',
    notUsers: ['account', 'dashboard', 'plans', 'repo', 'support'],
    paths: {
      issue: 'issues/%',
      pull: 'pull-requests/%',
      commit: 'commits/commit/%',
      compare: 'branches/commits/%..%#diff'
    },
    hashSize: 7
  },
  social: {
    userName: '\\w{1,15}',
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
