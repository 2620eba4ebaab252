import {Cursor} from '@pymd/util'
import {isName} from './names.js'
import type {Settings} from './options.js'
import type {Item, Provider, Providers} from './providers.js'
import type {Target} from './target.js'

/** Make the function that tells what a URL points at, if it is one to shorten. */
export function createShortener(
  settings: Settings,
  {all, home}: Providers
): (url: string) => Target | undefined {
  const {repoUrlShortener, socialUrlShortener, user: homeUser, repo: homeRepo} = settings
  const sites = all
    .filter(({type, isCustom}) =>
      type === 'social' ? socialUrlShortener : repoUrlShortener || (isCustom && socialUrlShortener)
    )
    .flatMap((provider) => addressesOf(provider).map((address) => ({provider, address})))

  return (url) => {
    for (const {provider, address} of sites) {
      if (url.slice(0, address.length + 1).toLowerCase() !== `${address}/`) continue
      const page = readPage(url.slice(address.length + 1), provider)
      if (!page) continue
      const isHomeUser = homeRepo !== '' && url.startsWith(`${home.url}/`) && page.user === homeUser
      const shares = isHomeUser ? (page.repo === homeRepo ? 'repo' : 'user') : 'nothing'
      return {provider: provider.name, ...page, shares}
    }
    return undefined
  }
}

function addressesOf({url, allowsWww}: Provider): string[] {
  if (!allowsWww) return [url]
  const bare = url.replace('://www.', '://')
  return [bare, bare.replace('://', '://www.')]
}

/** `path` is what follows the provider's address. */
function readPage(
  path: string,
  provider: Provider
): Pick<Target, 'kind' | 'user' | 'repo' | 'ids'> | undefined {
  const [user = '', repo, ...inRepo] = path.replace(/\/$/, '').split('/')
  if (!isName(user, provider.userName) || provider.notUsers.includes(user.toLowerCase())) {
    return undefined
  }
  if (repo === undefined) return {kind: 'mention', user, repo: '', ids: []}
  if (!repo || provider.type === 'social') return undefined
  if (inRepo.length === 0) return {kind: 'repository', user, repo, ids: []}

  for (const [kind, templates] of Object.entries(provider.paths) as Array<[Item, string[]]>) {
    for (const template of templates) {
      const ids = readIds(inRepo.join('/'), template, provider.hashSize)
      if (ids) return {kind, user, repo, ids}
    }
  }
  return undefined
}

const placeholders = new Map([
  ['<number>', /\d+/y],
  ['<hash>', /[\da-f]{1,40}/iy],
  ['<title>', /[^/]+/y]
])

/** The numbers and hashes in a path, if it has the form of a template. */
function readIds(path: string, template: string, minHashSize: number): string[] | undefined {
  const cursor = new Cursor(path)
  const ids: string[] = []
  for (const part of template.split(/(<\w+>)/)) {
    const pattern = placeholders.get(part)
    if (pattern) {
      const value = cursor.take(pattern)
      if (value.length < (part === '<hash>' ? minHashSize : 1)) return undefined
      if (part !== '<title>') ids.push(value)
    } else {
      if (cursor.rest.slice(0, part.length).toLowerCase() !== part) return undefined
      cursor.index += part.length
    }
  }
  return cursor.next ? undefined : ids
}
