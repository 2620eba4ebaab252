// `@user`, `@user/repo`, `user/repo#1`, `repo@hash`, `#1` and a hash.
import {inlinePriority, type Leaf, matchAt} from '@pymd/util'
import {alphanumerics, linkMatch} from './nodes.js'
import type {Settings} from './options.js'
import type {Item, Provider, Providers} from './providers.js'
import {symbols, type Target, urlOf} from './target.js'

const word = '[\\p{L}\\p{N}_]'
/** `\b` as Python knows it, before or after an ASCII character. */
const wordStart = `(?:(?<!${word})(?=\\w)|(?<=${word})(?!\\w))`
const wordEnd = `(?:(?<=\\w)(?!${word})|(?<!\\w)(?=${word}))`
const repoName = '(?<repo>[\\w.-]{0,99}[a-zA-Z\\d])'
const number = '(?<symbol>[#!?])(?<number>[1-9]\\d*)'
const hashes = '(?<hash>[a-f\\d]{40})(?:\\.\\.\\.(?<secondHash>[a-f\\d]{40}))?'

interface Form {
  name: string
  priority: number
  /** Text with none of these is not searched. */
  markers: string[]
  /** What a match may start with. */
  characters: string
  source: string
}

export function shorthands(settings: Settings, providers: Providers): Leaf[] {
  return formsOf(settings, providers).flatMap(({name, priority, markers, characters, source}) => {
    const pattern = new RegExp(source + wordEnd, 'gu')
    const reader: Leaf['reader'] = (scan) => {
      let done = 0
      return (start) => {
        if (scan.inLink || start < done) return undefined
        const match = matchAt(pattern, scan.text, start)
        done = pattern.lastIndex
        const found = match?.groups && toTarget(match.groups, settings, providers)
        return found ? linkMatch(scan, [start, done], urlOf(...found), found[0]) : undefined
      }
    }
    return markers.map((marker) => ({
      name,
      priority,
      marker,
      opening: {pattern, characters},
      reader
    }))
  })
}

function formsOf(settings: Settings, {all, home}: Providers): Form[] {
  const {repoUrlShorthand, socialUrlShorthand} = settings
  if (!repoUrlShorthand && !socialUrlShorthand) return []
  const hosts = repoUrlShorthand ? all.filter(({type}) => type !== 'social') : []
  const networks = socialUrlShorthand ? all.filter(({type}) => type === 'social') : []
  const owner = (named: Provider[], unnamed: Provider[]): string => {
    const prefixed = named.map(({name, userName}) => `${name}:${userName}`)
    return `(?<owner>${[...prefixed, ...unnamed.map(({userName}) => userName)].join('|')})`
  }
  const at = {markers: ['@'], characters: '@'}
  const mention = `(?<![a-zA-Z])@${owner([...hosts, ...networks], [home])}`
  const forms: Form[] = [
    {name: 'magicMention', priority: inlinePriority.magicMention, ...at, source: mention}
  ]
  if (!repoUrlShorthand) return forms

  const hasHome = home.type !== 'social'
  const repoOwner = owner(hosts, hasHome ? [home] : [])
  forms.push(
    {
      name: 'magicRepository',
      priority: inlinePriority.magicRepository,
      ...at,
      source: `(?<![a-zA-Z])@${repoOwner}(?<=\\w)/${repoName}`
    },
    {
      name: 'magicReference',
      priority: inlinePriority.magicReference,
      markers: [...'#!?@'],
      characters: `${alphanumerics}_.-`,
      source: `(?<![@/])(?:${wordStart}${repoOwner}/)${hasHome ? '?' : ''}${repoName}(?:${number}|@${hashes})`
    }
  )
  if (!hasHome || !settings.user || !settings.repo) return forms

  return [
    ...forms,
    ...[...'#!?'].map((symbol) => ({
      name: 'magicNumber',
      priority: inlinePriority.magicShortReference,
      markers: [symbol],
      characters: symbol,
      source: `(?<![a-zA-Z])${number}`
    })),
    {
      name: 'magicHash',
      priority: inlinePriority.magicShortReference,
      markers: [''],
      characters: 'abcdef0123456789',
      source: `(?=[a-f\\d]{40})(?<![@/]|${word})${hashes}`
    }
  ]
}

function toTarget(
  groups: Partial<Record<string, string>>,
  settings: Settings,
  {all, home}: Providers
): [Target, Provider] | undefined {
  const {owner = settings.user, repo = settings.repo, symbol, number, hash, secondHash} = groups
  const [user = '', prefix] = owner.split(':').reverse()
  const provider = all.find(({name}) => name === prefix) ?? home

  const numbered = (Object.keys(symbols) as Array<keyof typeof symbols>).find(
    (name) => symbols[name] === symbol
  )
  const item: Item | undefined = secondHash ? 'compare' : hash ? 'commit' : numbered
  if (!user || (item && !provider.paths[item])) return undefined

  const isHomeUser = provider === home && user === settings.user
  const target: Target = {
    provider: provider.name,
    kind: item ?? (groups.repo ? 'repository' : 'mention'),
    user,
    repo,
    ids: [number, hash, secondHash].filter((id) => id !== undefined),
    shares: isHomeUser ? (repo === settings.repo ? 'repo' : 'user') : 'nothing'
  }
  return [target, provider]
}
