import {matchAt} from '@pymd/util'
import {linkProtocols, linkTlds} from './link-lists.js'
import {linkPatterns} from './link-patterns.js'
import type {LinkifyOptions} from './options.js'
import {lowerCaseSet} from './words.js'

export interface FoundLink {
  start: number
  end: number
  url: string
}

const maxLocalPart = 64
const slashesAndUser = /(\/{0,3})(?:[\w.~%+-]{1,100}(?::[^\s/@]{0,100})?@)?/y
const ipVersion6 = /\[[\da-f:.]{2,45}\]/iy
const port = /:\d{1,5}(?!\w)/y
const restOfLocalPart = /[\w.%+=-]{0,64}@/y

/** Finds URLs, bare domains and email addresses in text, in one pass over its words. */
export class LinkFinder {
  /** Longest first, so that `git+ssh` wins over `ssh`. */
  private readonly protocols: string[]
  private readonly tlds: Set<string>

  constructor(private readonly options: LinkifyOptions) {
    this.protocols = [...lowerCaseSet(options.protocols ?? linkProtocols)]
    this.protocols.sort((a, b) => b.length - a.length)
    this.tlds = lowerCaseSet(options.tlds ?? linkTlds)
  }

  find(text: string): FoundLink[] {
    const links: FoundLink[] = []
    if (!/[.:]\S/.test(text)) return links

    const {name} = linkPatterns()
    let done = 0
    for (let match = matchAt(name, text, 0); match; ) {
      const {index, 0: word} = match
      const link =
        this.url(text, index + word.length, done) ??
        (text[index - 1] === '@'
          ? this.address(text, index, word, done)
          : this.domain(text, index, word))
      if (link) links.push(link)
      done = link?.end ?? done
      match = matchAt(name, text, link?.end ?? index + word.length)
    }
    return links
  }

  /** The URL whose scheme ends at `colon`. */
  private url(text: string, colon: number, done: number): FoundLink | undefined {
    if (text[colon] !== ':') return undefined
    const scheme = this.protocols.find((name) => {
      const start = colon - name.length
      if (start < done || text.slice(start, colon).toLowerCase() !== name) return false
      return !linkPatterns().latinLetter.test(text.charAt(start - 1))
    })
    if (!scheme || scheme === 'mailto') return undefined

    const [prefix = '', slashes = ''] = matchAt(slashesAndUser, text, colon + 1) ?? []
    const hostStart = colon + 1 + prefix.length
    // After `//`, a host needs no known domain, unless the user has said which to link.
    const size = this.hostSize(text, hostStart, slashes.length > 1 && !this.options.tlds)
    if (size === 0) return undefined
    const [start, end] = [colon - scheme.length, endOfUrl(text, hostStart + size)]
    return {start, end, url: text.slice(start, end)}
  }

  private hostSize(text: string, start: number, takesAny: boolean): number {
    const {name, mixedHost} = linkPatterns()
    const mixed = matchAt(mixedHost, text, start)?.[0].replace(/\.+$/, '')
    if (!mixed) return takesAny ? (matchAt(ipVersion6, text, start)?.[0].length ?? 0) : 0

    const match = matchAt(name, mixed, 0)
    const host = match?.index === 0 ? match[0] : ''
    if (takesAny && /\.[\w-]+$/.test(host)) return host.replace(/[_-]+$/, '').length
    return this.domainSize(host) || this.domainSize(mixed) || (takesAny ? host.length : 0)
  }

  /** A domain without a scheme. */
  private domain(text: string, index: number, word: string): FoundLink | undefined {
    const size = this.domainSize(word)
    // One dot before it makes it the rest of a name, such as that of a hidden file.
    if (size === 0 || (text[index - 1] === '.' && text[index - 2] !== '.')) return undefined
    if (matchAt(restOfLocalPart, text, index + size)) return undefined
    const start = index + word.search(/[^.-]/)
    const end = endOfUrl(text, index + size)
    return {start, end, url: `http://${text.slice(start, end)}`}
  }

  /** The email address whose domain is this word. */
  private address(text: string, index: number, word: string, done: number): FoundLink | undefined {
    if (!this.options.parseEmail) return undefined
    const before = text.slice(Math.max(done, index - 1 - maxLocalPart), index - 1)
    const local = linkPatterns().localPart.exec(before)?.[0]
    if (!local) return undefined

    const start = index - 1 - local.length
    const schemeStart = start - 'mailto:'.length
    if (schemeStart >= done && text.slice(schemeStart, start).toLowerCase() === 'mailto:') {
      const end = index + this.hostSize(text, index, !this.options.tlds)
      return end > index ? {start: schemeStart, end, url: text.slice(schemeStart, end)} : undefined
    }

    const end = index + this.domainSize(word)
    if (end === index) return undefined
    // `?` and `&` are fine in an address, but would add headers to its URL.
    const user = encodeURIComponent(local.replace(/\p{Cs}/gu, '\uFFFD'))
    return {start, end, url: `mailto:${user}@${text.slice(index, end)}`}
  }

  /** How much of a name is a domain that ends in a known one, or `0`. */
  private domainSize(name: string): number {
    for (let end = name.length, dot = name.lastIndexOf('.'); dot > 0; ) {
      const label = name.slice(dot + 1, end).toLowerCase()
      if (label.startsWith('xn--') && !this.options.tlds) return end
      // As in `example.com-based`.
      const tld = this.tlds.has(label) ? label : (label.split('-')[0] as string)
      if (this.tlds.has(tld)) return dot + 1 + tld.length
      // A sentence in another script may follow a full stop at once.
      if (/\w/.test(label)) break
      end = dot
      dot = name.lastIndexOf('.', dot - 1)
    }
    return 0
  }
}

/** Where a URL ends, given the end of its host. */
function endOfUrl(text: string, hostEnd: number): number {
  const start = hostEnd + (matchAt(port, text, hostEnd)?.[0].length ?? 0)
  if (!/[#/?]/.test(text.charAt(start))) return start

  let end = start
  const open = {')': 0, ']': 0}
  for (; end < text.length && !matchAt(linkPatterns().pathEnd, text, end); end++) {
    const character = text[end]
    if (character === '(') open[')']++
    else if (character === '[') open[']']++
    // A bracket that the URL did not open belongs to the sentence.
    else if ((character === ')' || character === ']') && open[character]-- === 0) break
  }
  while (end > start && /[!'(,.:;?[]/.test(text.charAt(end - 1))) end--
  return end
}
