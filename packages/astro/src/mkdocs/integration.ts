/// <reference types="node" />
import {existsSync} from 'node:fs'
import {join, relative, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import type {PresetOptions} from '@pymd/markdown'
import {type LoadOptions, loadSite} from '@pymd/mkdocs'
import {type Check, checkOptions, is, type Schema} from '@pymd/util'
import {addressOf} from '../address.js'
import {externalPlugin} from '../external.js'
import {list, mergeOptions, url} from '../options.js'
import {checkAstroVersion, indexOf, readyProcessor, replayedProcessor} from '../processor.js'
import type {SiteConfig, SiteIntegration, SiteSetupContext} from '../site/host.js'
import {movePages} from '../site/move-pages.js'
import {type PublishedFile, publishFiles} from '../site/publish.js'
import {storeSaver} from '../site/save-store.js'
import {sourceHook} from '../site/source-hook.js'
import {storeFromDisk} from '../site/store-module.js'
import {leanSyncServer} from '../site/sync-server.js'
import {siteData} from './data.js'
import {nativePages} from './native-pages.js'
import {PageRenderer} from './page-renderer.js'
import {excludeProjectFiles, findOldSite, foldersOf} from './project-files.js'
import {movesOf} from './routes.js'
import {siteModule} from './site-module.js'
import {writeSitemaps} from './sitemap.js'
import {Source, type SourceOptions} from './source.js'
import type {Theme} from './theme.js'

/** `extensions` and `extensionConfigs` add to those of the configuration. */
export interface MkdocsOptions
  extends Pick<PresetOptions, 'extensions' | 'extensionConfigs'>,
    Pick<LoadOptions, 'plugins' | 'pluginOptions' | 'root'> {
  /** The configuration, relative to the project's root (default: `mkdocs.yml`, or one of its kin). */
  config?: string | {href: string} | undefined
  /** Whether dead links fail a build (default: the configuration's `strict`). */
  strict?: boolean | undefined
  /** For packages that bring a layout. */
  theme?: Theme | undefined
}

/** What the loaders get. */
export interface Offer {
  source: Source
  renderer: PageRenderer
}

export const integrationName = '@pymd/astro/mkdocs'

const object: Check = {
  accepts: 'an object',
  test: (value) => typeof value === 'object' && value !== null
}
const schema: Schema<MkdocsOptions> = {
  config: is.either(is.string, url),
  extensions: list,
  extensionConfigs: object,
  plugins: list,
  pluginOptions: object,
  root: is.string,
  strict: is.boolean,
  theme: object
}

/** Publish a MkDocs site's static files and outputs, and offer its pages to `mkdocsLoader`. */
export function mkdocs(options?: Readonly<MkdocsOptions> | null): SiteIntegration {
  const checked = checkOptions('mkdocs', schema, options)
  const {extensions, extensionConfigs, theme} = checked
  let source: Source
  let renderer: PageRenderer
  let publicFiles: PublishedFile[] = []
  let finalConfig: SiteConfig
  let siteUrl: string | undefined
  const module = siteModule(() => siteData(source.site, source.options.base))
  const saver = storeSaver()
  const publisher = publishFiles(async () => {
    const {site} = source
    const outputs = (await site.outputs({base: source.options.base})).map((file) => ({
      ...file,
      replaces: true
    }))
    source.log('', site.messages)
    return [...site.files, ...outputs, ...(theme?.files() ?? []), ...publicFiles]
  })
  const sitemaps = {
    name: `${integrationName}/sitemap`,
    hooks: {
      'astro:build:done': ({dir}: {dir: {href: string}}) =>
        writeSitemaps(source.site, fileURLToPath(dir.href), siteUrl)
    }
  }

  const hooks: SiteIntegration['hooks'] & {[sourceHook](): Offer} = {
    async 'astro:config:setup'(context) {
      checkAstroVersion(context)
      const {config} = context
      source = await openSource(checked, context, {
        onReload: module.refresh,
        showEntries: saver.save
      })
      const {site} = source
      const {base} = source.options
      const store = storeFromDisk(context.command, () => finalConfig)
      const plugins = [externalPlugin, module.vitePlugin, publisher.vitePlugin(base), store]
      context.addWatchFile(source.restartSignal)
      context.updateConfig({
        ...addressOf(site.url, config),
        build: {format: site.useDirectoryUrls ? 'directory' : 'file'},
        vite: {plugins: [...plugins, ...leanSyncServer(context.command)]}
      })
      publicFiles = keepOldSiteOut(source, context)
      // It must come after Astro's own sitemap, which a theme may have yet to add.
      config.integrations.push(sitemaps)
      if (!theme) return

      const processor =
        readyProcessor(context) ?? (await replayedProcessor(context, integrationName))
      context.updateConfig({markdown: {processor}})
      // `updateConfig` would put them last, and Expressive Code must come before MDX.
      const next = indexOf(config.integrations, integrationName) + 1
      config.integrations.splice(
        next,
        0,
        ...theme.integrations(site, siteData(site, base), context)
      )
    },

    'astro:config:done'({config}) {
      const base = config.base.replace(/\/?$/, '/')
      const added = {extensions, extensionConfigs}
      finalConfig = config
      source.options.base = base
      siteUrl = config.site && new URL(base, config.site).href
      renderer = new PageRenderer({site: () => source.site, base, config, theme, added})
    },

    'astro:server:setup': saver.connect,

    async 'astro:build:done'({dir}) {
      const {site} = source
      const format = site.useDirectoryUrls ? 'directory' : 'file'
      await movePages(movesOf(site), fileURLToPath(dir.href), format)
      await publisher.write(dir)
    },

    [sourceHook]: () => ({source, renderer})
  }
  return {name: integrationName, hooks}
}

async function openSource(
  {config: given, extensions, extensionConfigs, plugins = [], ...options}: MkdocsOptions,
  {command, config, logger}: SiteSetupContext,
  following: Pick<SourceOptions, 'onReload' | 'showEntries'>
): Promise<Source> {
  const {pluginOptions, strict, theme} = options
  const folders = foldersOf(config)
  const {root} = folders
  const path = findConfig(root, given)
  const nativeFolder = theme?.nativeFolder && join(folders.src, theme.nativeFolder)
  const load = () =>
    loadSite(path, {
      drafts: command === 'dev',
      // Titles and the sanitizer's say over plugins must follow the user's extensions too.
      markdown: (own) => mergeOptions(own, {extensions, extensionConfigs}),
      plugins: [excludeProjectFiles(folders), nativePages(nativeFolder), ...plugins],
      pluginOptions,
      root: options.root && resolve(root, options.root)
    })

  const site = await load()
  const base = addressOf(site.url, config).base.replace(/\/?$/, '/')
  const isStrict = command === 'build' && (strict ?? site.settings.strict === true)
  const source = new Source(site, {
    load,
    ...following,
    root,
    base,
    logger,
    theme,
    nativeFolder,
    isStrict
  })
  source.log('', site.messages)
  return source
}

/** Get the files of `publicDir` that must be published without Astro's help. */
function keepOldSiteOut({site}: Source, context: SiteSetupContext): PublishedFile[] {
  const folders = foldersOf(context.config)
  const old = findOldSite(site, folders)
  if (!old) return []
  context.updateConfig({publicDir: pathToFileURL(join(folders.root, '.astro/no-public/'))})
  context.logger.info?.(
    `${relative(folders.root, old.folder)}/ is MkDocs', and is not copied into the build; set \`publicDir\` to publish another folder`
  )
  return old.others
}

function findConfig(root: string, given: MkdocsOptions['config']): string {
  if (typeof given === 'string') return resolve(root, given)
  if (given) return fileURLToPath(given.href)
  const names = ['mkdocs.yml', 'mkdocs.yaml', 'properdocs.yml', 'zensical.toml']
  const found = names.map((name) => join(root, name)).find(existsSync)
  if (found) return found
  throw new Error(`@pymd/astro: there is no mkdocs.yml in ${root}; give its path as \`config\``)
}
