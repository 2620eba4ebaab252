import type {
  OutputContext,
  OutputFile,
  PageContext,
  PluginContext,
  SiteConfig,
  SiteContext
} from '@pymd/site'
import type {Root} from 'mdast'
import {expandDirectives} from './directives/expand.js'
import {PackageReader} from './griffe/reader.js'
import {writeInventory} from './inventory/format.js'
import {openInventories} from './inventory/others.js'
import {Library} from './model/library.js'
import {readSettings, type Settings} from './options/settings.js'
import {Backlinks} from './references/backlinks.js'
import {SiteReferences} from './references/site-references.js'

/** The API entries of one site. */
export class ApiSite {
  readonly config: SiteConfig
  readonly settings: Settings
  readonly reader: PackageReader
  readonly library: Library
  readonly backlinks = new Backlinks()
  readonly #references: SiteReferences
  readonly #handlers: string[]

  constructor(context: PluginContext) {
    this.config = context.config
    this.settings = readSettings(context)
    this.reader = new PackageReader(this.settings, context)
    this.library = new Library(this.reader, this.settings.followsImports)
    this.#handlers = Object.keys(context.options.section('handlers').values)

    const inOtherProjects = openInventories(this.settings, context)
    this.#references = SiteReferences.of(context.config)
    this.#references.elsewhere = (id, find) => inOtherProjects(id) ?? find(this.#canonical(id))
    this.#references.isExcused = (id) => this.reader.wanting.has(id.replace(/\..*/s, ''))
    if (this.settings.options.backlinks)
      this.#references.onOutline = (tree, page) => this.backlinks.add(tree, page)
  }

  /** Read all packages that the pages name, in their order, so that any page gets the same result. */
  readAll(context: SiteContext): void {
    this.#references.targets(context)
    for (const place of this.reader.places) context.watch(place)
  }

  expand(tree: Root, context: PageContext): void {
    const jobs = expandDirectives(tree, context, {
      settings: this.settings,
      library: this.library,
      handlers: this.#handlers,
      backlinks: (object, style) => {
        const {aliases} = this.#references.targets(context)
        return this.backlinks.render([object.path, ...aliases.of(object)], style, context)
      }
    })
    this.#references.visit(tree, context, jobs)
  }

  inventory(context: OutputContext): OutputFile[] {
    const items = [...this.#references.targets(context).inventory.values()]
    if (!(this.settings.hasInventory ?? items.length > 0)) return []
    const bytes = writeInventory(String(context.config.settings.site_name ?? ''), items)
    return [{outputPath: 'objects.inv', bytes}]
  }

  /** The id with the path at which its object is defined. */
  #canonical(id: string): string {
    const [path = ''] = id.split(/[([]/, 1)
    return (this.library.declared(path)?.definition?.path ?? path) + id.slice(path.length)
  }
}
