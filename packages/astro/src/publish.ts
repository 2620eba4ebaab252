/// <reference types="node" />
// Astro publishes one folder whole. A site's static files lie among its pages instead.
import {existsSync} from 'node:fs'
import {copyFile, mkdir, readFile, writeFile} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {lookup} from 'mrmime'

/** A file to copy, or a text to write, at a path below the site's root. */
export type PublishedFile = {outputPath: string} & ({sourcePath: string} | {text: string})

interface Response {
  writeHead(status: number, headers: Record<string, string>): {end(body: unknown): unknown}
}

interface Server {
  middlewares: {
    use(
      handle: (request: {url?: string}, response: Response, next: (error?: unknown) => void) => void
    ): unknown
  }
}

export interface Publisher {
  /** Serves the files in `astro dev`. */
  vitePlugin(base: string): {name: string; configureServer(server: Server): void}
  /** Adds the files to a build. What Astro has written there stays. */
  write(folder: {href: string}): Promise<void>
}

/** Publish the files that `list` gives at the time of each request or build. */
export function publishFiles(list: () => Iterable<PublishedFile>): Publisher {
  return {
    vitePlugin: (base) => ({
      name: 'pymd-files',
      configureServer({middlewares}) {
        middlewares.use(({url = '/'}, response, next) => {
          const file = findFile(list(), url, base)
          if (!file) return next()
          const headers = {'content-type': lookup(file.outputPath) ?? 'application/octet-stream'}
          Promise.resolve<unknown>('text' in file ? file.text : readFile(file.sourcePath))
            .then((body) => response.writeHead(200, headers).end(body))
            .catch(next)
        })
      }
    }),

    async write(folder) {
      for (const file of list()) {
        const path = join(fileURLToPath(folder.href), file.outputPath)
        if (existsSync(path)) continue
        await mkdir(dirname(path), {recursive: true})
        await ('text' in file ? writeFile(path, file.text) : copyFile(file.sourcePath, path))
      }
    }
  }
}

function findFile(
  files: Iterable<PublishedFile>,
  url: string,
  base: string
): PublishedFile | undefined {
  let path: string
  try {
    path = decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html')
  } catch {
    return undefined
  }
  // Astro may or may not have taken the base off by now.
  const prefix = base.replace(/\/?$/, '/')
  return [...files].find(
    ({outputPath}) => path === prefix + outputPath || path === `/${outputPath}`
  )
}
