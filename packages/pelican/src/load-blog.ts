/// <reference types="node" />
import {dirname, resolve} from 'node:path'
import {isInside} from '@pymd/site'
import {checkOptions, is, isRecord} from '@pymd/util'
import {Addresses} from './addresses.js'
import type {Blog} from './blog.js'
import {type Configuration, readConfiguration} from './config/sources.js'
import type {Context} from './context.js'
import {Converter} from './converter.js'
import {makeFeeds} from './feeds.js'
import {findGroups} from './groups.js'
import {makeLists} from './lists.js'
import {markdownOptions} from './markdown.js'
import {pathMetadata} from './metadata.js'
import {Outputs} from './outputs.js'
import {renderEntries} from './render.js'
import type {PelicanSettings, Settings} from './settings/types.js'
import {warnOfUnsupported} from './settings/unsupported.js'
import {Sources} from './sources.js'
import {StaticFiles, sourceCopies} from './static-files.js'
import type {Article, Entry, Page} from './types.js'
import {statsOf} from './walk.js'

export interface LoadOptions {
  /** Where a relative `config` starts, and without one `PATH` (default: the working folder). */
  cwd?: string | undefined
  /** Where the links in pages start, such as `/blog/`. Those in feeds still start at `SITEURL`. */
  base?: string | undefined
}

type Given = string | Readonly<PelicanSettings>
/** Settings among the options win over the others. */
type Options = Readonly<LoadOptions | (LoadOptions & Record<Uppercase<string>, unknown>)> | null

/** Read a Pelican blog, by the path of its `pelicanconf.py` or by its settings. */
export async function loadBlog(given: Given = {}, options?: Options): Promise<Blog> {
  const {base, cwd, configuration} = open(given, options)
  const context = createContext(configuration, cwd)
  const {folder, messages, settings} = context

  const sources = new Sources(context)
  const articles = await sources.read('article')
  const pages = await sources.read('page')
  const entries = [...articles, ...pages]
  const files = new StaticFiles(context, sources.paths)
  const forFeed = renderEntries(sources.inOrder(entries), files, base, context)
  sources.nameOthers(files)

  const isOnline = ({status}: Entry): boolean => status !== 'draft'
  const published = articles.filter(({status}) => status === 'published')
  const listed = articles.filter((article) => article.listed)
  const groups = findGroups(listed, context)
  const copies = [...files.list, ...sourceCopies(entries, context)]
  const outputs = new Outputs(entries.filter(isOnline), copies, messages)

  return {
    settings,
    folder,
    articles: articles.filter(isOnline) as Article[],
    pages: pages.filter(isOnline) as Page[],
    drafts: entries.filter((entry) => !isOnline(entry)),
    ...groups,
    lists: outputs.admit(makeLists(listed, groups, context)),
    feeds: outputs.admit(makeFeeds(published, groups, forFeed, context)),
    files: copies,
    messages: messages.list
  }
}

/** A blog's settings without its content, and the absolute paths of the files that they are from. */
export function readSettings(
  given: Given,
  options?: Options
): {settings: Settings; files: string[]} {
  const {settings, files} = open(given, options).configuration
  return {settings, files}
}

function open(given: Given, options: Options | undefined) {
  const entries = isRecord(options) ? Object.entries(options) : []
  const beside = Object.fromEntries(entries.filter(([name]) => name === name.toUpperCase()))
  const own = isRecord(options)
    ? Object.fromEntries(entries.filter(([name]) => !(name in beside)))
    : options
  const schema = {cwd: is.string, base: is.string}
  const {cwd = '.', base} = checkOptions<LoadOptions>('loadBlog', schema, own)
  const first = typeof given === 'string' ? {config: given} : given
  return {
    base,
    cwd,
    configuration: readConfiguration(isRecord(first) ? {...first, ...beside} : first, cwd)
  }
}

function createContext({settings, home, messages}: Configuration, cwd: string): Context {
  const folder = resolve(home, settings.PATH)
  if (!statsOf(folder)?.isDirectory()) {
    throw new Error(`loadBlog: \`PATH\` is ${folder}, which is not a folder`)
  }
  warnOfUnsupported(settings, messages)
  const roots = [home, resolve(cwd)].filter(
    (root) => isInside(root, dirname(folder)) || root === folder
  )
  return {
    folder,
    roots: roots.length > 0 ? roots : [dirname(folder)],
    settings,
    messages,
    addresses: new Addresses(settings),
    converter: new Converter(markdownOptions(settings, messages)),
    metadataOf: pathMetadata(settings)
  }
}
