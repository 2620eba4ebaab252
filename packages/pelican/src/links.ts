/// <reference types="node" />
import {posix} from 'node:path'
import {decodeReferences, HtmlScanner} from '@pymd/util'
import type {Context} from './read-entry.js'
import type {StaticFiles} from './static-files.js'
import type {Entry} from './types.js'
import {leavesRoot} from './walk.js'

/** A link such as `{static}a.pdf#page=2`. */
interface Link {
  what: string
  target: string
  /** The query and the fragment, as they stand in the HTML. */
  suffix: string
}

const urlAttribute = /(?:action|cite|content|data|href|poster|src)$/
const marked = /^(?:[{|]|%7[BC])(\w+)(?:[|}]|%7[CD])((?:&#?\w+;|[^?#])*)(.*)$/is
const groupKinds = new Map([
  ['tag', 'TAG'],
  ['category', 'CATEGORY'],
  ['author', 'AUTHOR']
] as const)

/** Replace the marked links in HTML with what `resolve` gives for them, if anything. */
function replaceLinks(html: string, resolve: (link: Link) => string | undefined): string {
  if (!/=\s*["'](?:[{|]|%7)/.test(html)) return html
  const scanner = new HtmlScanner(html, new Set())
  let result = ''
  let copied = 0

  for (let tag = scanner.next(0); tag; tag = scanner.next(scanner.after(tag))) {
    for (const {name, value = '', end} of tag.attributes) {
      const [, what, target = '', suffix = ''] =
        (urlAttribute.test(name) && marked.exec(value)) || []
      const url = what && resolve({what, target: decodeReferences(target, 'attribute'), suffix})
      if (url === undefined) continue
      const start = html.lastIndexOf(value, end - value.length)
      result += html.slice(copied, start) + escapeAttribute(url) + suffix
      copied = start + value.length
    }
  }
  return result + html.slice(copied)
}

function escapeAttribute(text: string): string {
  return text.replace(/[&"'<]/g, (character) => `&#${character.charCodeAt(0)};`)
}

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Resolves `{filename}`, `{static}`, `{attach}`, `{tag}`, `{category}`, `{author}` and `{index}`. */
export class Links {
  private readonly entries: Map<string, Entry>
  private readonly reported = new Set<string>()

  constructor(
    private readonly context: Context,
    entries: Entry[],
    private readonly files: StaticFiles
  ) {
    this.entries = new Map(entries.map((entry) => [entry.path, entry]))
  }

  /** Publish the files that HTML links to, so that `{filename}` finds them from any page. */
  collect(html: string, from: Entry): void {
    replaceLinks(html, ({what, target}) => {
      if (isStatic(what)) pathsOf(target, from).some((path) => this.files.add(path))
      return undefined
    })
  }

  /** `root` leads from where the HTML is shown to the site's root, and ends with a slash. */
  resolve(html: string, from: Entry, root: string): string {
    return replaceLinks(html, (link) => {
      const url = this.find(link, from) ?? this.missing(link, from)
      return url === undefined || /^(?:\/|\w+:\/\/)/.test(url) ? url : root + url
    })
  }

  private find({what, target}: Link, from: Entry): string | undefined {
    const {addresses, settings} = this.context
    const kind = groupKinds.get(what as 'tag')
    if (kind) return addresses.group(kind, percentDecode(target).trim()).url
    if (what === 'index') return settings.INDEX_SAVE_AS || ''
    if (what !== 'filename' && !isStatic(what)) return undefined

    for (const path of pathsOf(target, from)) {
      const entry = what === 'filename' && this.entries.get(path)
      if (entry) return entry.url
      const file = this.files.get(path)
      if (file) return this.files.link(file, what === 'attach' ? from : undefined)
    }
    return undefined
  }

  /** Warn once. As in Pelican, a static file keeps the address that it would have. */
  private missing({what, target}: Link, from: Entry): string | undefined {
    const reason = `The link \`{${what}}${target}\` leads nowhere`
    if (!this.reported.has(from.path + reason)) {
      this.reported.add(from.path + reason)
      this.context.messages.warn('dead-link', reason, from.path)
    }
    const [path = ''] = pathsOf(target, from)
    return isStatic(what) && !leavesRoot(path) ? path : undefined
  }
}

function isStatic(what: string): boolean {
  return what === 'static' || what === 'attach'
}

/** What a target may mean, relative to `PATH`. */
function pathsOf(target: string, from: Entry): string[] {
  const folder = target.startsWith('/') ? '.' : posix.dirname(from.path)
  return [target, percentDecode(target)].map((path) => posix.join(folder, path))
}
