import type {Settings} from './options.js'
import type {Item, Provider} from './providers.js'

/** What a shorthand or a shortened URL points at. */
export interface Target {
  /** The name of the provider. */
  provider: string
  kind: Item | 'mention' | 'repository'
  user: string
  repo: string
  /** A number, a hash, or the two hashes of a comparison. */
  ids: string[]
  /** What it shares with the configured repository. The link's text leaves that out. */
  shares: 'repo' | 'user' | 'nothing'
}

const words: Record<Target['kind'], string> = {
  commit: 'Commit',
  compare: 'Compare',
  discussion: 'Discussion',
  issue: 'Issue',
  mention: 'User',
  pull: 'Pull Request',
  repository: 'Repository'
}

export const symbols = {issue: '#', pull: '!', discussion: '?'} as const

export function urlOf({kind, user, repo, ids}: Target, {url, paths}: Provider): string {
  if (kind === 'mention') return `${url}/${user}`
  if (kind === 'repository') return `${url}/${user}/${repo}`
  let index = 0
  const path = paths[kind]?.[0]?.replace(/<\w+>/g, () => ids[index++] as string)
  return `${url}/${user}/${repo}/${path}`
}

export function present(
  target: Target,
  provider: Provider,
  settings: Settings
): {text: string; title: string} {
  const {kind, user, repo, ids, shares} = target
  const word = settings.labels[kind === 'discussion' ? 'discuss' : kind] ?? words[kind]
  const heading = `${provider.label} ${word}: ${user}`
  if (kind === 'mention') return {text: `@${user}`, title: heading}
  if (kind === 'repository') return {text: `${user}/${repo}`, title: `${heading}/${repo}`}

  const place = {repo: '', user: repo, nothing: `${user}/${repo}`}[shares]
  if (kind === 'commit' || kind === 'compare') {
    const hashes = ids.map((hash) => hash.slice(0, provider.hashSize)).join('...')
    return {text: place ? `${place}@${hashes}` : hashes, title: `${heading}/${repo}@${hashes}`}
  }
  const symbol = settings.normalizeIssueSymbols ? '#' : symbols[kind]
  return {text: place + symbol + ids[0], title: `${heading}/${repo} #${ids[0]}`}
}
