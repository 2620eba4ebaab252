import {realpathSync} from 'node:fs'
import {isAbsolute, join, posix, relative, resolve, sep} from 'node:path'
import type {OutputFile, SourceFile} from '@pymd/site'
import type {Edition} from '../edition.js'
import {report} from '../messages.js'
import type {Page, SiteFile} from '../types.js'
import {readRepository} from './repository.js'
import {type FileSource, PageSource} from './source-files.js'
import {titled} from './titles.js'

export interface Origin {
  source: PageSource
  edition: Edition
}

/** The pages and files of all languages as plain data, and the way back to their sources. */
export class Content {
  readonly pages: Page[] = []
  readonly files: SiteFile[] = []
  readonly excluded: SiteFile[] = []
  /** The static files that plugins have made. */
  readonly generated: OutputFile[] = []
  readonly #published = new Map<SourceFile, SiteFile>()
  readonly #origins = new Map<Page, Origin>()
  readonly #byPath = new Map<string, Page>()
  #byRealPath: Map<string, Page> | undefined

  constructor(editions: Edition[]) {
    // What several languages publish at one path, the first one publishes.
    const earlier = new Map<string, SiteFile>()
    for (const edition of editions) {
      const {editUrlOf} = readRepository(edition.config)
      const own = edition.files.all().filter((source) => edition.files.isPublished(source))
      for (const source of own) {
        const file = earlier.get(source.outputPath) ?? this.#add(source, edition, editUrlOf)
        this.#published.set(source, file)
      }
      for (const source of own) earlier.set(source.outputPath, this.of(source))
    }

    const places = new Set(Array.from(this.#published.values(), ({sourcePath}) => sourcePath))
    for (const source of editions.flatMap(({files}) => files.all())) {
      if (!places.has(source.place)) this.excluded.push(this.of(source))
      places.add(source.place)
    }
    for (const page of this.pages) {
      if (!this.#byPath.has(page.sourcePath)) this.#byPath.set(page.sourcePath, page)
    }
  }

  of(source: SourceFile): SiteFile {
    const file = this.#published.get(source) ?? describe(source as FileSource)
    this.#published.set(source, file)
    return file
  }

  originOf(page: Page): Origin {
    return this.#origins.get(page) as Origin
  }

  find(path: string): Page | undefined {
    if (!isAbsolute(path)) return this.#byPath.get(path) ?? this.#byPath.get(posix.normalize(path))
    const page = this.#byPath.get(resolve(path))
    if (page) return page
    // Bundlers name a file by the path that its links lead to.
    this.#byRealPath ??= new Map(this.pages.map((each) => [realPath(each.sourcePath), each]))
    return this.#byRealPath.get(realPath(path))
  }

  #add(source: FileSource, edition: Edition, editUrlOf: (path: string) => unknown): SiteFile {
    if (source instanceof PageSource) return this.#addPage(source, edition, editUrlOf)
    const {outputPath, content} = source
    const file = describe(source)
    if (!content) this.files.push(file)
    else if (content.bytes) this.generated.push({outputPath, bytes: content.bytes})
    else this.generated.push({outputPath, text: content.text ?? ''})
    return file
  }

  #addPage(source: PageSource, edition: Edition, editUrlOf: (path: string) => unknown): Page {
    const {docsDir} = edition.files.config
    const {text, body, meta, failure} = source.reading
    const {details, sourcePath} = source
    const locale = edition.siteConfig.language?.locale
    const editUrl = sourcePath && editUrlOf(relative(docsDir, sourcePath).replaceAll(sep, '/'))
    const page: Page = {
      ...describe(source),
      ...titled(edition.titles.of(source), edition.renderer.isSanitized),
      ...{meta, text, body, isDraft: source.status === 'draft'},
      ...(typeof editUrl === 'string' && editUrl && {editUrl}),
      ...(locale && {locale}),
      ...(Object.keys(details).length > 0 && {details})
    }
    // A page that stands in for its missing translation needs a name of its own.
    while (this.#byPath.has(page.path)) page.path = `${locale}/${page.path}`
    if (failure) {
      const problem = {level: 'error', ruleId: 'unreadable', reason: failure.message} as const
      report(edition.config.messages, problem, {file: source.place, at: failure.line})
    }
    this.pages.push(page)
    this.#origins.set(page, {source, edition})
    this.#byPath.set(page.path, page).set(join(docsDir, page.path), page)
    return page
  }
}

function describe({path, place, url, outputPath}: FileSource): SiteFile {
  return {path, sourcePath: place, url, outputPath}
}

function realPath(path: string): string {
  try {
    return realpathSync(path)
  } catch {
    return path
  }
}
