/// <reference types="node" />
import {existsSync, statSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {PresetOptions} from '@pymd/markdown'
import {loadSite, type Site} from '@pymd/mkdocs'
import {type Check, checkOptions, is, type Schema} from '@pymd/util'
import {addressOf} from '../address.js'
import {externalPlugin} from '../external.js'
import {list, url} from '../options.js'
import {checkAstroVersion, indexOf, readyProcessor, replayedProcessor} from '../processor.js'
import {logMessages} from '../results.js'
import type {SiteIntegration} from '../site/host.js'
import {publishFiles} from '../site/publish.js'
import {siteData} from './data.js'
import {redirectPages} from './redirects.js'
import {movePages} from './routes.js'
import {Source} from './source.js'
import type {Theme} from './theme.js'

/** `extensions` and `extensionConfigs` add to those of the configuration. */
export interface MkdocsOptions extends Pick<PresetOptions, 'extensions' | 'extensionConfigs'> {
  /** The configuration, relative to the project's root (default: `mkdocs.yml` or `mkdocs.yaml`). */
  config?: string | {href: string} | undefined
  /** For packages that bring a layout. */
  theme?: Theme | undefined
}

export const integrationName = '@pymd/astro/mkdocs'
/** Astro keeps nothing of an integration but its name and hooks, so the loaders ask through one. */
export const sourceHook = 'pymd:source'

const object: Check = {
  accepts: 'an object',
  test: (value) => typeof value === 'object' && value !== null
}
const schema: Schema<MkdocsOptions> = {
  config: is.either(is.string, url),
  extensions: list,
  extensionConfigs: object,
  theme: object
}

/** Publish a MkDocs site's static files and redirects, and offer its pages to `mkdocsLoader`. */
export function mkdocs(options?: Readonly<MkdocsOptions> | null): SiteIntegration {
  const {config: given, theme, ...added} = checkOptions('mkdocs', schema, options)
  let site: Site
  let reload: () => Promise<Site>
  let source: Source
  const publisher = publishFiles(() => [
    ...source.site.files,
    ...redirectPages(source.site, source.base),
    ...(theme?.files() ?? [])
  ])

  const hooks: SiteIntegration['hooks'] & {[sourceHook](): Source} = {
    async 'astro:config:setup'(context) {
      checkAstroVersion(context)
      const {command, config, logger} = context
      const path = findConfig(fileURLToPath(config.root.href), given)
      reload = () => loadSite(path, {drafts: command === 'dev'})
      site = await reload()
      logMessages(
        logger,
        site.messages.filter((message) => !isReplaced(message, theme))
      )
      for (const watched of site.watch) {
        if (statSync(watched, {throwIfNoEntry: false})?.isFile()) context.addWatchFile(watched)
      }

      const address = addressOf(site.url, config)
      const base = address.base.replace(/\/?$/, '/')
      context.updateConfig({
        ...address,
        build: {format: site.useDirectoryUrls ? 'directory' : 'file'},
        vite: {plugins: [externalPlugin, publisher.vitePlugin(base)]}
      })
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

    'astro:config:done'({config, logger}) {
      source = new Source({site, reload, config, logger, theme, added})
    },

    async 'astro:build:done'({dir}) {
      await movePages(site, fileURLToPath(dir.href))
      await publisher.write(dir)
    },

    [sourceHook]: () => source
  }
  return {name: integrationName, hooks}
}

function findConfig(root: string, given: MkdocsOptions['config']): string {
  if (typeof given === 'string') return resolve(root, given)
  if (given) return fileURLToPath(given.href)
  const found = ['mkdocs.yml', 'mkdocs.yaml'].map((name) => join(root, name)).find(existsSync)
  if (found) return found
  throw new Error(`@pymd/astro: there is no mkdocs.yml in ${root}; give its path as \`config\``)
}

function isReplaced({ruleId, reason}: Site['messages'][number], theme: Theme | undefined): boolean {
  const names = ruleId === 'unsupported-plugin' ? (theme?.replacedPlugins ?? []) : []
  return names.some((name) => reason.includes(`\`${name}\``))
}
