import {Cursor, matchAt, wordCharacter} from '@pymd/util'
import {endOfName, repoName} from './names.js'
import type {Provider} from './providers.js'

/** The parts that a shorthand spells out. The settings supply the others. */
export interface Shorthand {
  end: number
  provider?: Provider
  user?: string
  repo?: string
  /** `#`, `!` or `?`, before a number. */
  symbol?: string
  /** The number, or one or two hashes. */
  ids?: string[]
}

/** Whose users a shorthand can name. */
export interface Owners {
  /** After their name and a colon. */
  named: Provider[]
  /** Without a prefix. */
  unnamed: Provider | undefined
}

/** `@user`. */
export function readMention(text: string, start: number, owners: Owners): Shorthand | undefined {
  if (followsLetter(text, start)) return undefined
  return readOwner(text, start + 1, owners, (end) => isWordEdge(text, end))
}

/** `@user/repo`. */
export function readRepository(text: string, start: number, owners: Owners): Shorthand | undefined {
  if (followsLetter(text, start)) return undefined
  const owner = readOwner(text, start + 1, owners, (end) => text[end] === '/')
  if (!owner || !isWordEdge(text, owner.end)) return undefined
  const end = endOfName(text, owner.end + 1, repoName, (at) => isWordEdge(text, at))
  return end ? {...owner, repo: text.slice(owner.end + 1, end), end} : undefined
}

/** `user/repo#1` or `user/repo@hash`. With a default provider, the user may be left out. */
export function readReference(text: string, start: number, owners: Owners): Shorthand | undefined {
  if (continuesPath(text, start)) return undefined
  const owner = isWordEdge(text, start)
    ? readOwner(text, start, owners, (end) => text[end] === '/')
    : undefined
  if (!owner && !owners.unnamed) return undefined

  const from = owner ? owner.end + 1 : start
  const end = endOfName(text, from, repoName, (at) => /[#!?@]/.test(text.charAt(at)))
  if (!end) return undefined
  const item = text[end] === '@' ? hashesAt(text, end + 1) : numberAt(text, end)
  return item && {...owner, repo: text.slice(from, end), ...item}
}

/** `#1`, `!1` or `?1`. */
export function readNumber(text: string, start: number): Shorthand | undefined {
  return followsLetter(text, start) ? undefined : numberAt(text, start)
}

/** A whole hash, or two with `...` between them. */
export function readHashes(text: string, start: number): Shorthand | undefined {
  return continuesPath(text, start) || !isWordEdge(text, start) ? undefined : hashesAt(text, start)
}

function readOwner(
  text: string,
  start: number,
  {named, unnamed}: Owners,
  mayEnd: (end: number) => boolean
): Shorthand | undefined {
  const userOf = (provider: Provider, from: number): Shorthand | undefined => {
    const end = endOfName(text, from, provider.userName, mayEnd)
    return end ? {provider, user: text.slice(from, end), end} : undefined
  }
  const prefixed = named.find(({name}) => text.startsWith(`${name}:`, start))
  return (
    (prefixed && userOf(prefixed, start + prefixed.name.length + 1)) ??
    (unnamed && userOf(unnamed, start))
  )
}

function numberAt(text: string, start: number): Shorthand | undefined {
  const cursor = new Cursor(text, start + 1)
  const number = cursor.take(/\d+/y)
  if (!number || number.startsWith('0') || !isWordEdge(text, cursor.index)) return undefined
  return {symbol: text.charAt(start), ids: [number], end: cursor.index}
}

function hashesAt(text: string, start: number): Shorthand | undefined {
  const first = hashAt(text, start)
  if (!first) return undefined
  const end = start + first.length
  const second = text.startsWith('...', end) && hashAt(text, end + '...'.length)
  return second
    ? {ids: [first, second], end: end + '...'.length + second.length}
    : {ids: [first], end}
}

export const hashLength = 40

function hashAt(text: string, start: number): string | undefined {
  const hash = text.slice(start, start + hashLength)
  const isHash = hash.length === hashLength && !/[^\da-f]/.test(hash)
  return isHash && isWordEdge(text, start + hashLength) ? hash : undefined
}

function followsLetter(text: string, at: number): boolean {
  return /[a-z]/i.test(text.charAt(at - 1))
}

function continuesPath(text: string, at: number): boolean {
  return text[at - 1] === '/' || text[at - 1] === '@'
}

/** Made at first use, as the classes of all scripts are slow to build. */
let words: {after: RegExp; before: RegExp} | undefined

/** Whether a word, in any script, starts or ends here. */
function isWordEdge(text: string, at: number): boolean {
  words ??= {
    after: new RegExp(wordCharacter, 'uy'),
    before: new RegExp(`(?<=${wordCharacter})`, 'uy')
  }
  return !matchAt(words.after, text, at) !== !matchAt(words.before, text, at)
}
