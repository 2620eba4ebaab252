import {statSync} from 'node:fs'
import {basename, dirname, resolve} from 'node:path'
import {Markdown} from '@pymd/markdown'
import {checkOptions, is, isRecord, type Schema} from '@pymd/util'
import {Config} from './config.js'
import {routingSchema} from './links/plugin.js'
import {LinkResolver} from './links/resolver.js'
import {listEntries, readRedirects, warnOfPlugins} from './listed.js'
import {reasonOf} from './messages.js'
import {linkNeighbours, pageEntries, readOutline, toNav} from './nav.js'
import {findFiles} from './pages/find-files.js'
import {isMarkdown} from './pages/locate.js'
import {Pages} from './pages/pages.js'
import {readRepository} from './pages/repository.js'
import {Renderer} from './renderer.js'
import type {LoadOptions, Page, RenderedPage, Site, SiteFile} from './types.js'
import {withSlash} from './urls.js'
import {validationOf} from './validation.js'

const schema: Schema<LoadOptions> = {
  ...routingSchema,
  drafts: is.boolean,
  env: {accepts: 'an object', test: isRecord},
  markdown: is.function
}

/** Read a `mkdocs.yml`, or the one in a folder, with the pages and files of its site. */
export async function loadSite(
  path: string | URL = '.',
  options?: Readonly<LoadOptions> | null
): Promise<Site> {
  return openSite(path, checkOptions('loadSite', schema, options)).site
}

export interface OpenSite {
  site: Site
  pages: Pages
  renderer: Renderer
}

export function openSite(path: string | URL, options: LoadOptions): OpenSite {
  const config = new Config(path, options.env)
  const refuse = config.refuseType.bind(config)
  validationOf(config.settings, 'nav', refuse)
  validationOf(config.settings, 'links', refuse)
  warnOfPlugins(config)

  const {editUrlOf, url: repoUrl, name: repoName} = readRepository(config)
  const about = {...describeSite(config), ...defined({repoUrl, repoName})}
  const pages = new Pages(config)
  const content = {pages: pages.all, files: [] as SiteFile[], excluded: [] as SiteFile[]}
  for (const {file, status} of findFiles(config, about.docsDir, about.useDirectoryUrls)) {
    const isDraft = status === 'draft'
    if (status === 'excluded' || (isDraft && !options.drafts)) content.excluded.push(file)
    else if (!isMarkdown(file.path)) content.files.push(file)
    else pages.add(file, {isDraft, ...defined({editUrl: editUrlOf(file.path)})})
  }

  const renderer = makeRenderer(config, options, new LinkResolver({...about, ...content}, options))
  const outline = readOutline(config, content)
  const entries = pageEntries(outline)
  pages.setTitles(entries, (page) => renderer.headingOf(page))
  linkNeighbours(entries)

  const watched = config.list('watch').map((entry) => resolve(config.path, '..', String(entry)))
  const site: Site = {
    ...about,
    ...content,
    nav: toNav(outline),
    redirects: readRedirects(config, {...about, ...content}),
    messages: config.messages,
    watch: [...config.files, about.docsDir, ...watched],
    page: (wanted) => pages.find(wanted),
    async render(wanted) {
      const page = pages.find(wanted)
      if (!page) throw new Error(`${wanted}: the site has no such page in ${about.docsDir}`)
      if (pages.failures.has(page)) throw new Error(`${wanted}: ${pages.failures.get(page)}`)
      return render(page, renderer)
    }
  }
  return {site, pages, renderer}
}

function render(page: Page, renderer: Renderer): RenderedPage {
  const {url, title, titleText, meta} = page
  try {
    const {html, toc, tocTokens, messages, includes} = renderer.convert(page)
    return {html, url, title, titleText, meta, toc, tocTokens, messages, includes}
  } catch (error) {
    if (error instanceof Error) error.message = `${page.path}: ${error.message}`
    throw error
  }
}

function describeSite(config: Config) {
  const folder = dirname(config.path)
  const docsDir = resolve(folder, config.text('docs_dir') ?? 'docs')
  if (!statSync(docsDir, {throwIfNoEntry: false})?.isDirectory()) {
    config.refuse(['docs_dir'], `\`docs_dir\` is ${docsDir}, which is not a folder`)
  }
  if (docsDir === folder) {
    config.refuse(['docs_dir'], '`docs_dir` must not be the folder of the configuration itself')
  }
  const name = config.text('site_name')
  if (name === undefined) config.warn([], 'missing-setting', 'Setting `site_name` is missing')
  const url = config.url('site_url')

  return {
    name: name ?? basename(folder),
    ...defined({
      description: config.text('site_description'),
      author: config.text('site_author'),
      copyright: config.text('copyright'),
      url: url && withSlash(url)
    }),
    useDirectoryUrls: config.flag('use_directory_urls') ?? true,
    configPath: config.path,
    docsDir,
    settings: config.settings,
    options: config.options
  }
}

function makeRenderer(config: Config, {markdown}: LoadOptions, resolver: LinkResolver): Renderer {
  try {
    return new Renderer(markdown?.(structuredClone(config.options)) ?? config.options, resolver)
  } catch (error) {
    blameOption(config)
    throw error
  }
}

/** Throw at the line of the first option that its extension refuses, if there is one. */
function blameOption(config: Config): void {
  for (const {name, path} of listEntries(config.settings, 'markdown_extensions')) {
    const known = name.replace(/^markdown\.extensions\./, '')
    for (const entry of Object.entries(config.options.extensionConfigs[known] ?? {})) {
      try {
        new Markdown({extensions: [[known, [entry]]]})
      } catch (error) {
        config.refuse([...path, entry[0]], reasonOf(error))
      }
    }
  }
}

/** Without the fields that are `undefined`, which not every host can store. */
function defined<Fields extends object>(fields: Fields): Partial<Fields> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Partial<Fields>
}
