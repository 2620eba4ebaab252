// `@user`, `@user/repo`, `user/repo#1`, `repo@hash`, `#1` and a hash.
import {inlinePriority, type Leaf} from '@pymd/util'
import {alphanumerics, linkMatch} from './nodes.js'
import type {Settings} from './options.js'
import type {Item, Provider, Providers} from './providers.js'
import {
  hashLength,
  type Owners,
  readHashes,
  readMention,
  readNumber,
  readReference,
  readRepository,
  type Shorthand
} from './shorthand-reader.js'
import {symbols, type Target, urlOf} from './target.js'

interface Form extends Pick<Leaf, 'name' | 'priority' | 'opening'> {
  /** Text with none of these is not searched. */
  markers: string[]
  read(text: string, start: number, owners: Owners): Shorthand | undefined
}

const mention: Form = {
  name: 'magicMention',
  priority: inlinePriority.magicMention,
  markers: ['@'],
  read: readMention
}
const repository: Form = {
  name: 'magicRepository',
  priority: inlinePriority.magicRepository,
  markers: ['@'],
  read: readRepository
}
const reference: Form = {
  name: 'magicReference',
  priority: inlinePriority.magicReference,
  markers: [...'#!?@'],
  opening: {
    pattern: /[\w.-](?=[\w.:/-]{0,200}[#!?@][\da-f])/g,
    characters: `${alphanumerics}_.-`
  },
  read: readReference
}
const number: Form = {
  name: 'magicNumber',
  priority: inlinePriority.magicShortReference,
  markers: [...'#!?'],
  read: readNumber
}
const hashes: Form = {
  name: 'magicHash',
  priority: inlinePriority.magicShortReference,
  markers: [''],
  opening: {pattern: new RegExp(`\\b[\\da-f]{${hashLength}}`, 'g'), characters: 'abcdef0123456789'},
  read: readHashes
}

export function shorthands(settings: Settings, {all, home}: Providers): Leaf[] {
  const {repoUrlShorthand, socialUrlShorthand} = settings
  if (!repoUrlShorthand && !socialUrlShorthand) return []
  const named = all.filter(({type}) => (type === 'social' ? socialUrlShorthand : repoUrlShorthand))
  const mentions = leavesOf(mention, {named, unnamed: home})
  if (!repoUrlShorthand) return mentions

  const hosts = {named: named.filter(hasRepos), unnamed: hasRepos(home) ? home : undefined}
  const inHomeRepo = hosts.unnamed && settings.user && settings.repo ? [number, hashes] : []
  const forms = [repository, reference, ...inHomeRepo]
  return [...mentions, ...forms.flatMap((form) => leavesOf(form, hosts))]

  function leavesOf({markers, read, ...fields}: Form, owners: Owners): Leaf[] {
    const reader: Leaf['reader'] = (scan) => {
      let done = 0
      return (start) => {
        const found = scan.inLink || start < done ? undefined : read(scan.text, start, owners)
        if (!found) return undefined
        done = found.end
        const target = toTarget(found, settings, home)
        return (
          target && linkMatch(scan, [start, done], urlOf(target, found.provider ?? home), target)
        )
      }
    }
    return markers.map((marker) => ({...fields, marker, reader}))
  }
}

function hasRepos({type}: Provider): boolean {
  return type !== 'social'
}

function toTarget(found: Shorthand, settings: Settings, home: Provider): Target | undefined {
  const {provider = home, user = settings.user, repo = settings.repo, symbol, ids = []} = found
  const numbered = (Object.keys(symbols) as Array<keyof typeof symbols>).find(
    (name) => symbols[name] === symbol
  )
  const item: Item | undefined = numbered ?? ([undefined, 'commit', 'compare'] as const)[ids.length]
  if (!user || (item && !provider.paths[item])) return undefined

  const isHomeUser = provider === home && user === settings.user
  return {
    provider: provider.name,
    kind: item ?? (found.repo ? 'repository' : 'mention'),
    user,
    repo,
    ids,
    shares: isHomeUser ? (repo === settings.repo ? 'repo' : 'user') : 'nothing'
  }
}
