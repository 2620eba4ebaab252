import {posix} from 'node:path'
import type {Config} from '../config.js'
import type {Level, Problem} from '../messages.js'
import type {FileSource, PageSource, SourceFiles} from '../pages/source-files.js'
import {decodePath, followPath, relativeUrl, splitUrl, withSlash} from '../urls.js'
import {type Validation, validationOf} from '../validation.js'

export interface Resolved {
  url: string
  /** The file whose path the link names, or the page itself for a bare `#fragment`. */
  target?: FileSource
  problem?: Problem
}

/** As `Routing`, on the files of a site's language. */
export interface SourceRouting {
  base?: string | undefined
  addsSlash?: boolean | undefined
  route?: ((target: FileSource, from: PageSource) => string | undefined) | undefined
}

/** Turns links to source files into URLs. */
export class LinkResolver {
  /** Whether a host serves the site, so that every link needs a new URL. */
  readonly isRouted: boolean
  readonly #levels: Validation<'links'>
  readonly #files: SourceFiles
  /** The path under which MkDocs served the site. */
  readonly #oldRoot: string
  readonly #base: string
  readonly #addsSlash: boolean
  readonly #route: SourceRouting['route']

  constructor(files: SourceFiles, config: Config, {base, route, addsSlash}: SourceRouting) {
    const url = config.url('site_url')
    this.isRouted = base !== undefined || route !== undefined
    this.#base = withSlash(base ?? '/')
    this.#route = route
    this.#addsSlash = addsSlash ?? true
    this.#levels = validationOf(config.settings, 'links')
    this.#oldRoot = url ? withSlash(new URL(url).pathname) : '/'
    this.#files = files
  }

  /** A link of Markdown, which names a source file. */
  resolve(url: string, page: PageSource): Resolved {
    const {isExternal, path, suffix} = splitUrl(url)
    if (isExternal) return {url}
    if (!path) return {url, target: page}

    const {absolute_links: absoluteLevel, not_found: level, unrecognized_links} = this.#levels
    const isAbsolute = /^[/\\]/.test(path)
    const leave = (level: Level, ruleId: string, reason: string): Resolved => ({
      url: this.isRouted ? this.#follow(url, page).url : url,
      problem: {level, ruleId, reason: reason + this.#advice(url, page)}
    })
    if (isAbsolute && absoluteLevel !== 'relative_to_docs') {
      return leave(absoluteLevel, 'absolute-link', `Link \`${url}\` is absolute`)
    }

    const wanted = sourcePathOf(path, page)
    const target = this.#files.get(wanted)
    if (!target && !isAbsolute && !hasEnding(decodePath(path))) {
      return leave(unrecognized_links, 'unrecognized-link', `Link \`${url}\` names no source file`)
    }
    if (!target) {
      const named = wanted === url ? '' : ` (\`${wanted}\`)`
      return leave(level, 'missing-target', `Link \`${url}\`${named} is not among the site's files`)
    }

    const resolved = {url: this.#urlOf(target, page) + suffix, target}
    if (this.#files.isPublished(target)) return resolved
    const reason = `Link \`${url}\` leads to a file that is excluded from the site`
    const problem = {level: level === 'warn' ? 'info' : level, ruleId: 'excluded-target', reason}
    return {...resolved, problem}
  }

  /** A URL in raw HTML, which MkDocs leaves to the browser. Only for a host's routes. */
  resolveRaw(url: string, page: PageSource): Resolved {
    const {isExternal, path, suffix} = splitUrl(url)
    if (isExternal || !path) return {url}
    const followed = this.#follow(url, page)
    if (followed.target || path.startsWith('/')) return followed

    // This is dead in MkDocs, but works where the source is shown, as on GitHub.
    const target = this.#files.get(sourcePathOf(path, page))
    if (target) return {url: this.#urlOf(target, page) + suffix, target}
    const reason = `Link \`${url}\` is not among the site's files`
    const {not_found: level} = this.#levels
    return {...followed, problem: {level, ruleId: 'missing-target', reason, isUnchecked: true}}
  }

  #urlOf(target: FileSource, page: PageSource): string {
    if (!this.isRouted) return relativeUrl(page.url, target.url)
    return this.#route?.(target, page) ?? this.#base + target.url
  }

  /** Where a browser got with this link on the old site. */
  #follow(url: string, page: PageSource): Resolved {
    const {path, suffix} = splitUrl(url)
    const from = `http://site${this.#oldRoot}${page.url}`
    if (!URL.canParse(path, from)) return {url}
    const {pathname, host} = new URL(path, from)
    if (host !== 'site') return {url}
    if (!withSlash(pathname).startsWith(this.#oldRoot)) return {url: pathname + suffix}

    const rest = pathname.slice(this.#oldRoot.length)
    const output = decodePath(rest)
    const target =
      this.#files.atOutput(output) ??
      this.#files.atOutput(posix.join(output, 'index.html')) ??
      // Most servers of static sites add this ending.
      this.#files.atOutput(`${output}.html`)
    const isAsWritten = !this.#addsSlash && !this.#route && target?.url === `${rest}/`
    if (target)
      return {url: (isAsWritten ? this.#base + rest : this.#urlOf(target, page)) + suffix, target}
    return {url: path.startsWith('/') ? url : this.#base + rest + suffix}
  }

  #advice(url: string, page: PageSource): string {
    const {path, suffix} = splitUrl(url)
    const wanted = sourcePathOf(path, page)
    const guesses = [wanted, `${wanted.replace(/\.html$/, '')}.md`, `${wanted}/index.md`]
    const meant =
      this.#follow(url, page).target ?? guesses.map((guess) => this.#files.get(guess)).find(Boolean)
    if (meant) return `; did you mean \`${relativeUrl(page.path, meant.path)}${suffix}\`?`
    return /^[^/@]+@[^/@]+$/.test(url) && url.includes('.')
      ? `; did you mean \`mailto:${url}\`?`
      : ''
  }
}

function sourcePathOf(path: string, page: PageSource): string {
  const decoded = decodePath(path)
  return followPath(decoded.startsWith('/') ? '' : page.path, decoded)
}

function hasEnding(path: string): boolean {
  return !path.endsWith('/') && posix.extname(path) !== ''
}
