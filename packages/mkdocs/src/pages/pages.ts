import {realpathSync} from 'node:fs'
import {isAbsolute, posix, resolve} from 'node:path'
import {splitFrontMatter} from '@pymd/markdown'
import {readText} from '@pymd/site'
import type {Config} from '../config.js'
import {reasonOf, report} from '../messages.js'
import type {PageEntry} from '../nav.js'
import type {Page, SiteFile} from '../types.js'
import {stemOf} from './locate.js'
import {titled, titleOfName} from './titles.js'

/** The pages of a site, and why some could not be read. */
export class Pages {
  readonly all: Page[] = []
  readonly failures = new Map<Page, string>()
  readonly #byPath = new Map<string, Page>()
  #byRealPath: Map<string, Page> | undefined

  constructor(private readonly config: Config) {}

  add(file: SiteFile, more: Pick<Page, 'isDraft' | 'editUrl'>): void {
    const page: Page = {...file, ...titled(''), meta: {}, text: '', body: '', ...more}
    try {
      page.text = readText(file.sourcePath)
      Object.assign(page, splitFrontMatter(page.text))
    } catch (error) {
      const reason = reasonOf(error)
      const place = {file: file.sourcePath, at: (error as {line?: number}).line}
      report(this.config.messages, {level: 'error', ruleId: 'unreadable', reason}, place)
      this.failures.set(page, reason)
    }
    this.all.push(page)
    this.#byPath.set(page.path, page).set(page.sourcePath, page)
  }

  find(path: string): Page | undefined {
    if (!isAbsolute(path)) return this.#byPath.get(path) ?? this.#byPath.get(posix.normalize(path))
    const page = this.#byPath.get(resolve(path))
    if (page) return page
    // Bundlers name a file by the path that its links lead to.
    this.#byRealPath ??= new Map(this.all.map((each) => [realPath(each.sourcePath), each]))
    return this.#byRealPath.get(realPath(path))
  }

  /** Take each title from the nav, the header, the first heading or the file's name. */
  setTitles(entries: PageEntry[], headingOf: (page: Page) => string | undefined): void {
    const firstEntries = new Map(entries.toReversed().map((entry) => [entry.page, entry]))
    const nested = new Set(entries.filter(({isNested}) => isNested).map(({page}) => page))
    for (const page of this.all) {
      const isHome = page.outputPath === 'index.html' && !nested.has(page)
      const title =
        firstEntries.get(page)?.title ??
        textOf(page.meta.title) ??
        headingOf(page) ??
        (isHome ? 'Home' : titleOfName(stemOf(page.path)))
      Object.assign(page, titled(title))
    }
  }
}

function textOf(value: unknown): string | undefined {
  return value === undefined || typeof value === 'object' ? undefined : String(value)
}

function realPath(path: string): string {
  try {
    return realpathSync(path)
  } catch {
    return path
  }
}
