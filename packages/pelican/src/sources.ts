/// <reference types="node" />
import {join, posix} from 'node:path'
import {readText} from '@pymd/site'
import type {Context} from './context.js'
import {convertNotebook, readsNotebooks} from './notebook.js'
import {linkTranslations, sortBySetting} from './order.js'
import {readEntry, type Source} from './read-entry.js'
import type {StaticFiles} from './static-files.js'
import type {Entry} from './types.js'
import {findFiles} from './walk.js'

const markdown = /^(?:md|markdown|mdown|mkd)$/
const pelicansOwn = /^(?:rst|html?)$/
/** The formats that Pelican's plugins read. */
const ofPlugins = /^(?:ipynb|adoc|asc|asciidoc|creole|myst|org|qmd|rmd|textile|mdx|mkdn|mdwn)$/i

/** Reads the files of articles and pages. */
export class Sources {
  private readonly byEntry = new Map<Entry, Source>()
  /** The paths of articles and pages, with those that could not be read. */
  readonly paths = new Set<string>()
  private readonly others = new Set<string>()

  constructor(private readonly context: Context) {}

  /** Read all articles or all pages, and give them in their order. */
  async read(type: Entry['type']): Promise<Entry[]> {
    const {context} = this
    const {settings} = context
    const [own, other] =
      type === 'article' ? (['ARTICLE', 'PAGE'] as const) : (['PAGE', 'ARTICLE'] as const)
    const excludes = [...settings[`${own}_EXCLUDES`], ...settings[`${other}_PATHS`]]

    const entries: Entry[] = []
    for (const path of findFiles(settings[`${own}_PATHS`], excludes, context)) {
      try {
        const source = await this.readFile(type, path)
        if (!source) continue
        this.byEntry.set(source.entry, source)
        entries.push(source.entry)
      } catch (error) {
        const {message, line} = error as Error & {line?: number}
        context.messages.leaveOut('invalid-file', message, path, line)
      }
    }
    linkTranslations(entries, settings[`${own}_TRANSLATION_ID`], settings.DEFAULT_LANG)
    return sortBySetting(entries, `${own}_ORDER_BY`, context)
  }

  inOrder(entries: Entry[]): Source[] {
    return entries.flatMap((entry) => this.byEntry.get(entry) ?? [])
  }

  /** Name each file in a plugin's format that is not published as it is, either. */
  nameOthers(files: StaticFiles): void {
    for (const path of this.others) {
      const reason = path.endsWith('.ipynb')
        ? 'Notebooks are read only if `MARKUP` lists `ipynb`'
        : 'Its format is not read'
      if (!files.get(path)) this.context.messages.leaveOut('unsupported-format', reason, path)
    }
  }

  private async readFile(type: Entry['type'], path: string): Promise<Source | undefined> {
    const {context} = this
    const {converter, folder, messages, settings} = context
    const ending = posix.extname(path).slice(1)
    if (settings.READERS[ending] === null) return undefined

    const isNotebook = ending === 'ipynb' && readsNotebooks(settings)
    if (isNotebook || markdown.test(ending)) {
      this.paths.add(path)
      const converted = isNotebook
        ? await convertNotebook(path, context)
        : converter.convert(readText(join(folder, path)), path)
      return readEntry(type, path, converted, context)
    }
    if (pelicansOwn.test(ending)) {
      this.paths.add(path)
      messages.leaveOut('unsupported-format', 'Its format is not read', path)
    } else if (
      ofPlugins.test(ending) ||
      settings.READERS[ending] ||
      [settings.MARKUP].flat().includes(ending)
    ) {
      this.others.add(path)
    }
    return undefined
  }
}
