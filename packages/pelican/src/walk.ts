/// <reference types="node" />
import {type Stats, statSync} from 'node:fs'
import {posix, relative, resolve} from 'node:path'
import {walkFolders, wildcardsToRegExp} from '@pymd/site'
import type {Context} from './context.js'

/** The packages of the site that hosts the blog, and what tools keep, may lie among its content. */
const neverContent = ['node_modules', '.git', '.astro', '.ipynb_checkpoints']

/** The files among `paths` and below them, sorted, but for those in the folders `excludes`. */
export function findFiles(
  paths: readonly string[],
  excludes: readonly string[],
  {folder, messages, settings}: Context
): string[] {
  const fromFolder = (path: string): string =>
    relative(folder, resolve(folder, path.replaceAll('\\', '/'))).replaceAll('\\', '/')
  const excluded = new Set(excludes.map(fromFolder))
  const ignores = [...settings.IGNORE_FILES, ...neverContent].map(wildcardsToRegExp)
  const isWanted = (path: string): boolean =>
    !ignores.some((pattern) => pattern.test(posix.basename(path)))
  const found = new Set<string>()

  for (const start of paths.map(fromFolder)) {
    const stats = statsOf(resolve(folder, start))
    if (stats?.isFile() && isWanted(start)) found.add(start)
    if (!stats?.isDirectory()) continue
    const complain = (path: string, reason: string): void => {
      if (isWanted(path)) messages.leaveOut('invalid-file', reason, posix.join(start, path))
    }
    for (const each of walkFolders(resolve(folder, start), complain)) {
      each.folders = each.folders.filter(
        (path) => isWanted(path) && !excluded.has(posix.join(start, path))
      )
      for (const path of each.files.filter(isWanted)) found.add(posix.join(start, path))
    }
  }
  return [...found].sort()
}

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}
