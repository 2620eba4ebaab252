import {createHash, randomUUID} from 'node:crypto'
import {mkdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs'
import {homedir} from 'node:os'
import {isAbsolute, join} from 'node:path'
import type {SiteConfig} from '@pymd/site'

/** The user's own folder for caches, which is neither in the project nor in a package. */
export function defaultCacheFolder({XDG_CACHE_HOME, LOCALAPPDATA}: SiteConfig['env']): string {
  const folder = [XDG_CACHE_HOME, LOCALAPPDATA].find((path) => path && isAbsolute(path))
  return join(folder ?? join(homedir(), '.cache'), 'pymd', 'griffe')
}

/** The text kept under `name` if it was made from these `inputs`, or else a new one. */
export function cached(folder: string, name: string, inputs: string, make: () => string): string {
  const path = join(folder, digest(name))
  try {
    const kept = readFileSync(path, 'utf8')
    const text = kept.slice(kept.indexOf('\n') + 1)
    // The digest covers the text too, so a damaged file is dropped.
    if (kept.startsWith(`${digest(inputs, text)}\n`)) return text
  } catch {
    // There is none yet.
  }

  const text = make()
  try {
    const draft = `${path}.${randomUUID()}`
    mkdirSync(folder, {recursive: true})
    writeFileSync(draft, `${digest(inputs, text)}\n${text}`)
    renameSync(draft, path)
  } catch {
    // A build works without a cache.
  }
  return text
}

function digest(first: string, second = ''): string {
  return createHash('sha256').update(first).update(second).digest('hex')
}
