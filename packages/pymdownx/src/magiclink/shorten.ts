import {escapeRegExp} from '@pymd/util'
import type {Settings} from './options.js'
import type {Item, Provider, Providers} from './providers.js'
import type {Target} from './target.js'

/** Make the function that tells what a URL points at, if it is one to shorten. */
export function createShortener(
  settings: Settings,
  {all, home}: Providers
): (url: string) => Target | undefined {
  const {repoUrlShortener, socialUrlShortener, user: homeUser, repo: homeRepo} = settings
  const known = all
    .filter(({type, isCustom}) =>
      type === 'social' ? socialUrlShortener : repoUrlShortener || (isCustom && socialUrlShortener)
    )
    .map((provider) => ({provider, pattern: urlPattern(provider), items: itemPatterns(provider)}))

  return (url) => {
    for (const {provider, pattern, items} of known) {
      const [, host, user, repo = '', path] = pattern.exec(url) ?? []
      if (!user || provider.notUsers.includes(user.toLowerCase())) continue
      const [item, itemPattern] = (path && items.find(([, test]) => test.test(path))) || []
      if (path && !item) continue

      const isHomeUser = homeRepo !== '' && host === home.url && user === homeUser
      return {
        provider: provider.name,
        kind: item ?? (repo ? 'repository' : 'mention'),
        user,
        repo,
        ids: itemPattern?.exec(path ?? '')?.slice(1) ?? [],
        shares: isHomeUser ? (repo === homeRepo ? 'repo' : 'user') : 'nothing'
      }
    }
    return undefined
  }
}

/** Its groups are the host, the user, the repository and the path in that. */
function urlPattern({url, allowsWww, userName, type}: Provider): RegExp {
  const exact = escapeRegExp(url)
  const host = allowsWww ? exact.replace(/(?<=:\\\/\\\/)(?:www\\\.)?/, '(?:www\\.)?') : exact
  const inRepository = type === 'social' ? '' : '(?:/([^/]+)(?:/(.+))?)?'
  return new RegExp(`^(${host})/(${userName})${inRepository}/?$`, 'i')
}

/** Bitbucket's URLs may go on with a title. */
const bitbucketEnds: Partial<Record<Item, string>> = {
  issue: '(?:/[^/]+)?',
  pull: '(?:/[^/]+(?:/diff)?)?'
}

function itemPatterns({paths, hashSize, type}: Provider): Array<[Item, RegExp]> {
  return (Object.entries(paths) as Array<[Item, string]>).map(([item, path]) => {
    const id = item === 'commit' || item === 'compare' ? `([\\da-f]{${hashSize},40})` : '(\\d+)'
    const source = escapeRegExp(path)
      .replaceAll('%', id)
      // GitLab's older URLs have no dash, and Bitbucket's older ones part two hashes with `%0D`.
      .replace(/^-\\\//, '(?:-/)?')
      .replace(')\\.\\.(', ')(?:\\.\\.|%0d)(')
    const end = type === 'bitbucket' ? (bitbucketEnds[item] ?? '') : ''
    return [item, new RegExp(`^${source}${end}/?$`, 'i')]
  })
}
