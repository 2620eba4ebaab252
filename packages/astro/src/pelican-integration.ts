/// <reference types="node" />
import {fileURLToPath} from 'node:url'
import {type Blog, loadBlog, type PelicanSettings} from '@pymd/pelican'
import {describeValue, isRecord} from '@pymd/util'
import {addressOf} from './address.js'
import {externalPlugin} from './external.js'
import type {Logger} from './host.js'
import {movePages, type Route, routeRequest, toRoutes} from './pelican-routes.js'
import {checkAstroVersion} from './processor.js'
import {logMessages} from './results.js'
import type {SiteIntegration} from './site/host.js'
import {publishFiles} from './site/publish.js'

export const integrationName = '@pymd/astro/pelican'
/** Astro keeps nothing of an integration but its name and hooks, so the loader asks through one. */
export const sourceHook = 'pymd:source'

/** The blog as it was last read. */
export interface BlogSource {
  blog: Blog
  routes: Route[]
  /** Read it again after the reading that is under way, once for any number of calls. */
  reload(): Promise<void>
}

interface Server {
  middlewares: {
    use(handle: (request: {url: string}, response: unknown, next: () => void) => void): unknown
  }
}

/** Publish a Pelican blog's static files, keep its URLs, and offer its pages to `pelicanLoader`. */
export function pelican(settings: Readonly<PelicanSettings>): SiteIntegration {
  if (!isRecord(settings)) {
    throw new TypeError(
      `pelican: expected settings, such as {PATH: 'content'}, not ${describeValue(settings)}`
    )
  }
  const format = /(?:^|\/)index\.html$/.test(settings.ARTICLE_SAVE_AS || '') ? 'directory' : 'file'
  let source: BlogSource
  const publisher = publishFiles(() => source.blog.files)

  const hooks: SiteIntegration['hooks'] & {[sourceHook](): BlogSource} = {
    async 'astro:config:setup'(context) {
      checkAstroVersion(context)
      const {command, config, logger} = context
      const address = addressOf(settings.SITEURL, config)
      const base = address.base.replace(/\/?$/, '/')
      source = await openBlog(settings, {
        base,
        cwd: fileURLToPath(config.root.href),
        hasDrafts: command === 'dev',
        logger
      })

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
      await movePages(source.routes, fileURLToPath(dir.href), format)
      await publisher.write(dir)
    },

    [sourceHook]: () => source
  }
  return {name: integrationName, hooks}
}

async function openBlog(
  settings: Readonly<PelicanSettings>,
  {base, cwd, hasDrafts, logger}: {base: string; cwd: string; hasDrafts: boolean; logger: Logger}
): Promise<BlogSource> {
  const {INDEX_SAVE_AS = 'index.html', SITENAME = 'Blog'} = settings
  const index = {title: String(SITENAME), outputPath: INDEX_SAVE_AS || ''}
  let logged = new Set<string>()

  async function read(): Promise<Omit<BlogSource, 'reload'>> {
    // Links start at `base`, so that they work in `astro dev` and in a preview too.
    const blog = await loadBlog({...settings, SITEURL: base, RELATIVE_URLS: false}, {cwd})
    const keyOf = ({file, reason}: Blog['messages'][number]): string => `${file} ${reason}`
    logMessages(
      logger,
      blog.messages.filter((message) => !logged.has(keyOf(message)))
    )
    logged = new Set(blog.messages.map(keyOf))
    return {blog, routes: toRoutes(blog, {base, hasDrafts, index})}
  }

  let reading = Promise.resolve()
  let isDue = false
  async function update(): Promise<void> {
    isDue = false
    Object.assign(source, await read())
  }

  const source: BlogSource = {
    ...(await read()),
    reload() {
      if (!isDue) reading = reading.then(update, update)
      isDue = true
      return reading
    }
  }
  return source
}
