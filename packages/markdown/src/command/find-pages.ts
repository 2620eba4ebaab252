import {readdirSync, realpathSync, statSync} from 'node:fs'
import {basename, join} from 'node:path'
import {aboutFile} from '../files/about-file.js'
import {statsOf} from '../files/stats.js'

export const markdownSuffix = /\.(?:md|markdown|mdown|mkdn|mkd)$/i

export interface Page {
  path: string
  /** The path below the folder that was searched. */
  name: string
}

/** The Markdown files under a folder, sorted. What cannot be read goes to `fail`. */
export function findPages(root: string, fail: (error: unknown) => void): Page[] {
  if (!aboutFile(root, () => statSync(root, {bigint: true})).isDirectory())
    return [{path: root, name: basename(root)}]
  const pages: Page[] = []
  search('', [])
  return pages

  function search(folder: string, ancestors: string[]): void {
    const path = join(root, folder)
    try {
      const real = aboutFile(path, () => realpathSync(path))
      // A link may lead back to a folder above it.
      if (ancestors.includes(real)) return
      for (const entry of aboutFile(path, () => readdirSync(path)).sort()) {
        if (entry.startsWith('.') || entry === 'node_modules') continue
        const name = join(folder, entry)
        const page = {path: join(root, name), name}
        const stats = statsOf(page.path)
        if (stats?.isDirectory()) search(name, [...ancestors, real])
        else if (!markdownSuffix.test(entry)) continue
        // Reading a named pipe could wait forever.
        else if (stats && !stats.isFile()) fail(new Error(`${page.path}: not a regular file`))
        else pages.push(page)
      }
    } catch (error) {
      fail(error)
    }
  }
}
