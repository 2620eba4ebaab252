/// <reference types="node" />
import {readdir, realpath, stat} from 'node:fs/promises'
import {join, posix} from 'node:path'
import {globToRegExp} from './patterns.js'

export interface Selection {
  /** Files and folders. */
  paths: readonly string[]
  /** Folders below those. */
  excludes: readonly string[]
  /** Patterns for the names of files and folders. */
  ignores: readonly string[]
}

/** A path below the root, as we spell them: with `/`, no `./`, and empty for the root itself. */
export function normalize(path: string): string {
  return posix.normalize(`${path.replaceAll('\\', '/')}/`).replace(/^\.\/|\/$/g, '')
}

/** Whether a path from the root would lead out of it. */
export function leavesRoot(path: string): boolean {
  return /^(?:\.\.(?:\/|$)|\/|[a-z]:)/i.test(normalize(path || '.'))
}

/** The selected files below `root`, sorted. Links are followed, but not in a circle. */
export async function findFiles(
  root: string,
  {paths, excludes, ignores}: Selection
): Promise<string[]> {
  const excluded = new Set(excludes.map((path) => normalize(path || '.')))
  const patterns = ignores.map(globToRegExp)
  const isIgnored = (name: string): boolean => patterns.some((pattern) => pattern.test(name))
  const found = new Set<string>()

  async function visit(path: string, above: string[]): Promise<void> {
    const stats = await stat(join(root, path)).catch(() => undefined)
    if (stats?.isFile() && !isIgnored(posix.basename(path))) found.add(path)
    if (!stats?.isDirectory() || (above.length > 0 && excluded.has(path))) return

    const real = await realpath(join(root, path))
    if (above.includes(real)) return
    // The packages of the site that hosts the blog may lie among its content.
    const names = (await readdir(real)).filter(
      (name) => !isIgnored(name) && name !== 'node_modules'
    )
    await Promise.all(names.map((name) => visit(posix.join(path, name), [...above, real])))
  }

  await Promise.all(paths.map((path) => visit(normalize(path || '.'), [])))
  return [...found].sort()
}
