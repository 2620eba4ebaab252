/// <reference types="node" />
// Astro publishes one folder whole. A site's static files lie among its pages instead.
import {existsSync} from 'node:fs'
import {readFile} from 'node:fs/promises'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {type OutputFile, writeOutput} from '@pymd/site'
import {lookup} from 'mrmime'

/** A file to copy, or a text or bytes to write, at a path below the site's root. */
export type PublishedFile = OutputFile & {
  /** Whether it takes the place of a page or a file that Astro has written at its path. */
  replaces?: boolean | undefined
}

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
  /** Adds the files to a build. What Astro has written there stays, unless a file `replaces` it. */
  write(folder: {href: string}): Promise<void>
}

/** Publish the files that `list` gives at the time of each request or build. */
export function publishFiles(
  list: () => Iterable<PublishedFile> | Promise<Iterable<PublishedFile>>
): Publisher {
  return {
    vitePlugin: (base) => ({
      name: 'pymd-files',
      configureServer({middlewares}) {
        middlewares.use(({url = '/'}, response, next) => {
          serve(url, base, response).then((isServed) => isServed || next(), next)
        })
      }
    }),

    async write({href}) {
      const folder = fileURLToPath(href)
      const due = new Map<string, PublishedFile>()
      for (const file of await list()) {
        const {outputPath, replaces} = file
        const isTaken = due.has(outputPath) || existsSync(join(folder, outputPath))
        if (replaces || !isTaken) due.set(outputPath, file)
      }
      // The writers share one iterator. More of them would only wait for the disk.
      const files = due.values()
      const writer = async (): Promise<void> => {
        for (const file of files) await writeOutput(folder, file)
      }
      await Promise.all(Array.from({length: 8}, writer))
    }
  }

  async function serve(url: string, base: string, response: Response): Promise<boolean> {
    const file = findFile(await list(), url, base)
    if (!file) return false
    const body =
      'text' in file ? file.text : 'bytes' in file ? file.bytes : await readFile(file.sourcePath)
    const headers = {'content-type': lookup(file.outputPath) ?? 'application/octet-stream'}
    response.writeHead(200, headers).end(body)
    return true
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
  const found = [...files].filter(
    ({outputPath}) => path === prefix + outputPath || path === `/${outputPath}`
  )
  return found.findLast(({replaces}) => replaces) ?? found[0]
}
