import {Finder, matchAt} from './finder.js'
import {type HtmlAttribute, readAttribute, readTagName} from './html-tag.js'

export type {HtmlAttribute}

/** The tags that start a block of raw HTML: Python-Markdown's `block_level_elements`. */
export const blockLevelTags: readonly string[] = Object.freeze(
  `address article aside blockquote body canvas center colgroup dd details div dl dt fieldset
   figcaption figure footer form group h1 h2 h3 h4 h5 h6 header hgroup hr html iframe legend li
   main map math menu nav noscript object ol option output p pre progress script section style
   summary table tbody td textarea tfoot th thead tr ul video`.split(/\s+/)
)

export interface HtmlToken {
  /** `empty` is a self-closing tag or `<hr>`; `other` a comment, declaration or instruction. */
  kind: 'open' | 'close' | 'empty' | 'other'
  /** In lower case. */
  name: string
  start: number
  end: number
  attributes: HtmlAttribute[]
}

const tagEnd = /[\s/]*>/y

/** Finds tags in Markdown, as forgivingly as the reference: it only needs to know where they are. */
export class HtmlScanner {
  private readonly finders = new Map<string, Finder>()
  private brokenTag = {start: 0, end: 0}

  constructor(
    readonly text: string,
    readonly blockTags: ReadonlySet<string>,
    /** Where the fence that holds an offset ends, if one does. */
    private readonly skip: (offset: number) => number | undefined = () => undefined
  ) {}

  /** The next token. Declarations count only at a line's start, unless `anywhere` is set. */
  next(from: number, anywhere = false): HtmlToken | undefined {
    let start = this.text.indexOf('<', from)
    while (start !== -1) {
      const fenceEnd = this.skip(start)
      const token = fenceEnd === undefined ? this.tokenAt(start, anywhere) : undefined
      if (token) return token
      start = this.text.indexOf('<', fenceEnd ?? start + 1)
    }
    return undefined
  }

  /** Where to go on after a token: scripts and styles hold no tags. */
  after(token: HtmlToken): number {
    if (token.kind !== 'open' || (token.name !== 'script' && token.name !== 'style')) {
      return token.end
    }
    const end = this.find(`</${token.name}\\s*>`, token.end)
    return end === -1 ? this.text.length : end
  }

  /** Whether at most three spaces precede an offset on its line. */
  atLineStart(offset: number): boolean {
    let index = offset
    while (offset - index < 3 && this.text[index - 1] === ' ') index--
    return index === 0 || this.text[index - 1] === '\n'
  }

  /** Where the line that holds an offset ends. */
  lineEnd(offset: number): number {
    const end = this.find('\n', offset)
    return end === -1 ? this.text.length : end
  }

  private tokenAt(start: number, anywhere: boolean): HtmlToken | undefined {
    const {text} = this
    const second = text[start + 1]
    if (second === '/') {
      const name = readTagName(text, start + 2).toLowerCase()
      return name ? this.through('>', start, 2, 'close', name.trim()) : undefined
    }
    if (second !== '!' && second !== '?') return this.openingTag(start)
    if (text.startsWith('<!--', start)) return this.through('--!?>', start, 4)
    if (!anywhere && !this.atLineStart(start)) return undefined
    if (second === '?') return this.through('\\?>', start, 2)
    if (text.startsWith('<![CDATA[', start)) return this.through('\\]\\]>', start, 9)
    const isDoctype = text.slice(start + 2, start + 9).toLowerCase() === 'doctype'
    return isDoctype ? this.through('>', start, 2) : undefined
  }

  private through(
    closer: string,
    start: number,
    openerLength: number,
    kind: HtmlToken['kind'] = 'other',
    name = ''
  ): HtmlToken | undefined {
    const at = this.find(closer, start + openerLength)
    if (at === -1) return undefined
    return {kind, name, start, end: this.text.indexOf('>', at) + 1, attributes: []}
  }

  private openingTag(start: number): HtmlToken | undefined {
    const {text, brokenTag} = this
    if (start > brokenTag.start && start < brokenTag.end) return undefined
    const name = readTagName(text, start + 1)
    if (!name) return undefined

    const attributes: HtmlAttribute[] = []
    let end = start + 1 + name.length
    for (let found = readAttribute(text, end); found; found = readAttribute(text, end)) {
      attributes.push(found)
      end = found.end
    }

    const closer = matchAt(tagEnd, text, end)?.[0]
    if (!closer) {
      this.brokenTag = {start, end}
      return undefined
    }
    const lower = name.toLowerCase()
    const kind = closer.endsWith('/>') || lower === 'hr' ? 'empty' : 'open'
    return {kind, name: lower, start, end: end + closer.length, attributes}
  }

  private find(pattern: string, from: number): number {
    let finder = this.finders.get(pattern)
    if (!finder) {
      finder = new Finder(this.text, new RegExp(pattern, 'gi'))
      this.finders.set(pattern, finder)
    }
    let found = finder.next(from)
    for (let end = this.skip(found); found !== -1 && end !== undefined; end = this.skip(found)) {
      found = finder.next(end)
    }
    return found
  }
}
