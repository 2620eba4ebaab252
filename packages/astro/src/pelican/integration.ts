/// <reference types="node" />
import {existsSync, readdirSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {type PelicanSettings, readSettings} from '@pymd/pelican'
import {describeValue, isRecord} from '@pymd/util'
import {addressOf} from '../address.js'
import {externalPlugin} from '../external.js'
import {checkAstroVersion} from '../processor.js'
import type {SiteIntegration} from '../site/host.js'
import {movePages} from '../site/move-pages.js'
import {publishFiles} from '../site/publish.js'
import {sourceHook} from '../site/source-hook.js'
import {routeRequest} from './routes.js'
import {type BlogSource, openBlog} from './source.js'

export const integrationName = '@pymd/astro/pelican'

export type PelicanOptions = PelicanSettings & {
  /** Whether drafts get their pages, as in Pelican (default: only in `astro dev`). */
  drafts?: boolean | undefined
}

interface Server {
  middlewares: {
    use(handle: (request: {url: string}, response: unknown, next: () => void) => void): unknown
  }
}

/** Publish a Pelican blog's static files and feeds, keep its URLs, and offer its pages to `pelicanLoader`. */
export function pelican(options: Readonly<PelicanOptions>): SiteIntegration {
  if (!isRecord(options)) {
    throw new TypeError(
      `pelican: expected options, such as {config: 'pelicanconf.py'}, not ${describeValue(options)}`
    )
  }
  const {drafts, ...given} = options
  if (drafts !== undefined && typeof drafts !== 'boolean') {
    throw new TypeError(`pelican: \`drafts\` accepts true or false, not ${describeValue(drafts)}`)
  }
  let format: 'directory' | 'file'
  let source: BlogSource
  const publisher = publishFiles(() => [...source.blog.files, ...source.blog.feeds])

  const hooks: SiteIntegration['hooks'] & {[sourceHook](): BlogSource} = {
    async 'astro:config:setup'(context) {
      checkAstroVersion(context)
      const {command, config, logger} = context
      const cwd = fileURLToPath(config.root.href)
      const {settings, files} = readSettings(given, {cwd})
      for (const file of files) context.addWatchFile(file)

      format = /(?:^|\/)index\.html$/.test(settings.ARTICLE_SAVE_AS || '') ? 'directory' : 'file'
      const address = addressOf(settings.SITEURL, config)
      const base = address.base.replace(/\/?$/, '/')
      // Feeds need whole addresses. Their ids come from a file's `SITEURL`, even from an empty one.
      const isOpen = !settings.SITEURL && !given.config && config.site
      const own = isOpen ? {...given, SITEURL: new URL(base, config.site).href.slice(0, -1)} : given
      const hasDrafts = drafts ?? command === 'dev'
      const pages = new URL('pages/', (config.srcDir ?? new URL('src/', config.root.href)).href)
      const hasHomeRoute =
        existsSync(pages) && readdirSync(pages).some((name) => /^index\.\w+$/.test(name))
      source = await openBlog(own, {base, cwd, format, hasDrafts, hasHomeRoute, logger})

      const oldUrls = {
        name: 'pymd-pelican-urls',
        configureServer({middlewares}: Server): void {
          middlewares.use((request, _, next) => {
            request.url = routeRequest(request.url, source.routes, base)
            next()
          })
        }
      }
      context.updateConfig({
        ...address,
        build: {format},
        vite: {plugins: [externalPlugin, publisher.vitePlugin(base), oldUrls]}
      })
    },

    'astro:config:done'() {},

    async 'astro:build:done'({dir}) {
      const moves = source.routes.map(({id, data}) => ({slug: id, outputPath: data.outputPath}))
      await movePages(moves, fileURLToPath(dir.href), format)
      await publisher.write(dir)
    },

    [sourceHook]: () => source
  }
  return {name: integrationName, hooks}
}
