import {type Blog, loadBlog, type PelicanSettings} from '@pymd/pelican'
import type {Logger} from '../host.js'
import {logMessages} from '../results.js'
import {queued} from '../site/queue.js'
import {type Route, type Routing, toRoutes} from './routes.js'

/** The blog as it was last read. */
export interface BlogSource {
  blog: Blog
  routes: Route[]
  /** It ends with a slash. */
  base: string
  /** Read it again after the reading that is under way, once for any number of calls. */
  reload(): Promise<void>
}

interface Opening extends Routing {
  cwd: string
  logger: Logger
}

export async function openBlog(
  settings: PelicanSettings,
  {cwd, logger, ...routing}: Opening
): Promise<BlogSource> {
  const {base} = routing
  let logged = new Set<string>()

  async function read(): Promise<Pick<BlogSource, 'blog' | 'routes'>> {
    // Links start at `base`, so that they work in `astro dev` and in a preview too.
    const blog = await loadBlog(settings, {base, cwd})
    const keyOf = ({file, reason}: Blog['messages'][number]): string => `${file} ${reason}`
    for (const message of blog.messages) {
      if (!logged.has(keyOf(message))) logMessages(logger, [message], message.file || 'Pelican')
    }
    logged = new Set(blog.messages.map(keyOf))
    return {blog, routes: toRoutes(blog, routing)}
  }

  const reload = queued(async () => {
    Object.assign(source, await read())
  })
  const source: BlogSource = {...(await read()), base, reload}
  return source
}
