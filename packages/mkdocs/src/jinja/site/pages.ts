// Pages, files and the navigation, with the attributes that MkDocs' objects have.
import {posix} from 'node:path'
import type {NavNode, SiteContext, SourceFile, SourcePage} from '@pymd/site'
import {eachNavNode} from '../../nav/walk.js'
import {withSlash} from '../../urls.js'
import {toValue} from '../runtime/convert.js'
import {repr, toText} from '../runtime/print.js'
import {Instance, type Value} from '../runtime/values.js'
import {repositoryOf} from './config.js'

type Fields = Record<string, Value | (() => Value)>

/** A field that is a function is worked out when it is read. */
function instance(type: string, fields: Fields, more?: Instance['more']): Instance {
  const get = (name: string): Value | undefined => {
    const field = Object.hasOwn(fields, name) ? fields[name] : undefined
    return typeof field === 'function' ? (field as () => Value)() : field
  }
  return new Instance(`mkdocs.structure.${type}`, get, more)
}

/** Where each entry of a navigation stands. */
export class NavIndex {
  readonly parents = new Map<NavNode | SourcePage, NavNode>()
  readonly pages: SourcePage[] = []
  readonly order = new Map<SourcePage, number>()

  constructor(readonly nav: NavNode[] = []) {
    eachNavNode(nav, (node) => {
      const page = node.type === 'link' ? undefined : node.page
      if (page && !this.order.has(page)) this.order.set(page, this.pages.push(page) - 1)
      for (const child of node.type === 'section' ? node.children : []) {
        this.parents.set(child.type === 'page' ? child.page : child, node)
      }
    })
  }
}

/** Makes the values for one rendering, each once, so that a page equals itself. */
export class SiteValues {
  private readonly made = new Map<NavNode | SourcePage, Instance>()

  constructor(
    private readonly context: SiteContext,
    private readonly index: NavIndex
  ) {}

  navigation(): Value {
    const {nav, pages} = this.index
    const items = () => nav.map((node) => this.item(node))
    const homepage = () => this.maybePage(pages.find((page) => this.isHome(page)))
    const fields = {items, homepage, pages: () => pages.map((page) => this.page(page))}
    return instance('nav.Navigation', fields, {items})
  }

  files(): Value {
    const {files} = this.context
    const items = () => files.all().map((file) => this.file(file))
    const byPath = ([path]: Value[]): Value => {
      const file = files.get(toText(path))
      return file ? this.file(file) : null
    }
    const methods = {
      documentation_pages: () => () => this.pageFiles(),
      get_file_from_path: () => byPath
    }
    return instance('files.Files', methods, {items})
  }

  pageFiles(): Value[] {
    return this.context.files.pages().map((page) => this.file(page))
  }

  page(page: SourcePage): Instance {
    const {config, titleOf} = this.context
    const {pages, order} = this.index
    const {site_url: base} = config.settings
    const full =
      typeof base === 'string' && URL.canParse(base)
        ? new URL(`./${page.url}`, withSlash(base))
        : undefined
    const fields: Fields = {
      title: () => titleOf(page),
      url: page.url,
      abs_url: full?.pathname ?? null,
      canonical_url: full?.href ?? null,
      edit_url: () => repositoryOf(config).editUrlOf(page.path) ?? null,
      meta: () => toValue(page.meta),
      markdown: () => page.body,
      file: () => this.file(page),
      is_homepage: () => this.isHome(page),
      is_index: /(?:^|\/)(?:index|README)\.\w+$/.test(page.path),
      previous_page: () => this.maybePage(pages[(order.get(page) ?? 0) - 1]),
      next_page: () => this.maybePage(pages[(order.get(page) ?? pages.length) + 1]),
      content: null,
      toc: []
    }
    const text = () =>
      `Page(title=${repr(titleOf(page))}, url=${repr(full?.pathname ?? (page.url || './'))})`
    return this.entry(page, 'pages.Page', fields, text)
  }

  private item(node: NavNode): Instance {
    if (node.type === 'page') return this.page(node.page)
    const {title} = node
    if (node.type === 'link') {
      return this.entry(
        node,
        'nav.Link',
        {title, url: node.url},
        () => `Link(title=${repr(title)}, url=${repr(node.url)})`
      )
    }
    const children = () => node.children.map((child) => this.item(child))
    const fields = {title, children, ...(node.page && {url: node.page.url})}
    return this.entry(node, 'nav.Section', fields, () => `Section(title=${repr(title)})`)
  }

  private entry(
    key: NavNode | SourcePage,
    type: string,
    fields: Fields,
    text: () => string
  ): Instance {
    const ancestors = (from: NavNode | SourcePage = key): Value[] => {
      const parent = this.index.parents.get(from)
      return parent ? [this.item(parent), ...ancestors(parent)] : []
    }
    const shared: Fields = {
      children: null,
      active: false,
      ancestors: () => ancestors(),
      parent: () => ancestors()[0] ?? null,
      is_top_level: !this.index.parents.has(key),
      is_page: type.endsWith('Page'),
      is_section: type.endsWith('Section'),
      is_link: type.endsWith('Link')
    }
    const value = this.made.get(key) ?? instance(type, {...shared, ...fields}, {text})
    this.made.set(key, value)
    return value
  }

  private file(file: SourceFile): Instance {
    const {path, outputPath, url} = file
    const {name} = posix.parse(path)
    return instance('files.File', {
      ...{src_uri: path, src_path: path, dest_uri: outputPath, dest_path: outputPath},
      url: url || './',
      name: name === 'README' ? 'index' : name,
      abs_src_path: file.sourcePath ?? null,
      locale: this.context.config.language?.locale ?? null,
      page: () => this.maybePage(this.context.files.page(path)),
      is_documentation_page: () => () => file.isPage
    })
  }

  private maybePage(page: SourcePage | undefined): Value {
    return page ? this.page(page) : null
  }

  private isHome(page: SourcePage): boolean {
    return page.outputPath === 'index.html' && !this.index.parents.has(page)
  }
}
