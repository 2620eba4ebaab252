/// <reference types="node" />
import {posix} from 'node:path'
import {isSafeOutputPath} from '@pymd/site'
import {underRoot} from './addresses.js'
import type {Context} from './context.js'
import {toRegExp} from './patterns.js'
import type {Rewrite} from './rewrite.js'
import type {StaticFiles} from './static-files.js'
import type {Entry} from './types.js'

/** A link such as `{static}a.pdf#page=2`. */
interface Link {
  what: string
  target: string
  /** The query and the fragment. */
  suffix: string
}

const groupKinds = new Map([
  ['tag', 'TAG'],
  ['category', 'CATEGORY'],
  ['author', 'AUTHOR']
] as const)

/** Resolves `{filename}`, `{static}`, `{attach}`, `{tag}`, `{category}`, `{author}` and `{index}`. */
export class Links {
  private readonly entries: Map<string, Entry>
  private readonly marker: RegExp

  constructor(
    private readonly context: Context,
    entries: Entry[],
    private readonly files: StaticFiles
  ) {
    this.entries = new Map(entries.map((entry) => [entry.path, entry]))
    this.marker = toRegExp(context.settings.INTRASITE_LINK_REGEX, 'y')
    if (!this.marker.source.includes('(?<what>')) {
      throw new TypeError('loadBlog: `INTRASITE_LINK_REGEX` needs a group with the name `what`')
    }
  }

  /** Publishes the files that an entry links to, so that `{filename}` finds them from any page. */
  collector(from: Entry): Rewrite {
    return (url) => {
      const link = this.parse(url)
      if (link && isStatic(link.what))
        pathsOf(link.target, from).some((path) => this.files.add(path))
      return undefined
    }
  }

  /** `root` leads from where the HTML is shown to the site's root, and ends with a slash. */
  resolver(from: Entry, root: string): Rewrite {
    return (given) => {
      const link = this.parse(given)
      const url = link && (this.find(link, from) ?? this.missing(link, from))
      return url === undefined ? undefined : underRoot(root, url) + link?.suffix
    }
  }

  private parse(url: string): Link | undefined {
    // On its way to HTML, the marker may have been percent-encoded.
    for (const text of url.includes('%')
      ? [url, url.replace(/%(?:7[B-D]|5[B-E])/gi, percentDecode), percentDecode(url)]
      : [url]) {
      this.marker.lastIndex = 0
      const what = this.marker.exec(text)?.groups?.what
      if (!what) continue
      const [, target = '', suffix = ''] =
        /^([^?#]*)(.*)/s.exec(text.slice(this.marker.lastIndex)) ?? []
      return {what, target, suffix}
    }
    return undefined
  }

  private find({what, target}: Link, from: Entry): string | undefined {
    const {addresses, settings} = this.context
    const kind = groupKinds.get(what as 'tag')
    try {
      if (kind) return addresses.group(kind, percentDecode(target).trim()).url
    } catch {
      return undefined
    }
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

  /** As in Pelican, a static file keeps the address that it would have. */
  private missing({what, target}: Link, from: Entry): string | undefined {
    this.context.messages.warn(
      'dead-link',
      `The link \`{${what}}${target}\` leads nowhere`,
      from.path
    )
    const [path = ''] = pathsOf(target, from)
    return isStatic(what) && isSafeOutputPath(path) ? path : undefined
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

function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
