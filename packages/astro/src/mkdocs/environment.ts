/// <reference types="node" />
// What the HTML of a page depends on, apart from its own tree.
import {createHash, type Hash} from 'node:crypto'
import {existsSync, readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {dirname, join, resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {walkFolders} from '@pymd/site'
import type {Folders} from './project-files.js'

/** What package managers write when a version of any package changes. */
const installRecords =
  `package-lock.json pnpm-lock.yaml yarn.lock bun.lock node_modules/.package-lock.json node_modules/.pnpm/lock.yaml`.split(
    ' '
  )
const importPattern = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g

/** A digest of `values`, of the installed packages, and of the configuration with all that it imports. */
export function environmentDigest({root, src}: Folders, values: unknown[]): string {
  const hash = createHash('sha1').update(process.version).update(describe(values))
  const seen = new Set<string>()
  for (const folder of ancestorsOf(root)) {
    for (const name of installRecords) addFile(join(folder, name))
  }
  for (const name of readdirSync(root)) {
    if (/^(?:astro|ec)\.config\./.test(name)) addModule(join(root, name))
  }
  addFolder(hash, join(src, 'content/i18n'))
  addPackage(fileURLToPath(new URL('../..', import.meta.url)))
  return hash.digest('base64')

  function addFile(path: string): string {
    const isNew = !seen.has(path) && statSync(path, {throwIfNoEntry: false})?.isFile()
    const text = isNew ? readFileSync(path, 'utf8') : ''
    seen.add(path)
    hash.update(text)
    return text
  }

  function addModule(path: string): void {
    for (const [, name = ''] of addFile(path).matchAll(importPattern)) {
      const local = resolve(dirname(path), name)
      if (name.startsWith('.')) {
        const stem = local.replace(/\.js$/, '')
        for (const ending of ['', '/index']) {
          for (const type of ['js', 'mjs', 'ts', 'mts']) addModule(`${stem}${ending}.${type}`)
        }
        addModule(local)
        continue
      }
      const [packageName = ''] = /^(?:@[^/]+\/)?[^/]+/.exec(name) ?? []
      const folders = ancestorsOf(dirname(path)).map((up) => join(up, 'node_modules', packageName))
      const folder = folders.find((one) => existsSync(one))
      if (folder) addPackage(realpathSync(folder))
    }
  }

  /** A linked package changes with no new version. */
  function addPackage(folder: string): void {
    const isNew = addFile(join(folder, 'package.json')) !== ''
    if (isNew && !folder.includes(`${sep}node_modules${sep}`)) addFolder(hash, folder)
  }
}

function addFolder(hash: Hash, root: string): void {
  for (const folder of walkFolders(root, () => {})) {
    folder.folders = folder.folders.filter((path) => !/(?:^|\/)(?:node_modules$|\.)/.test(path))
    for (const path of folder.files) {
      const {size, mtimeMs} = statSync(join(root, path))
      hash.update(`${path}:${size}:${mtimeMs}`)
    }
  }
}

/** Plugins and their options as text. Those that the modules above do not explain show here. */
function describe(value: unknown): string {
  const seen = new Set<unknown>()
  return JSON.stringify(value, (_, inner: unknown) => {
    if (/^(?:function|bigint)$/.test(typeof inner) || inner instanceof RegExp) return String(inner)
    if (typeof inner !== 'object' || !inner) return inner
    if (seen.has(inner)) return 'again'
    seen.add(inner)
    return inner instanceof Map || inner instanceof Set ? [...inner] : inner
  })
}

function ancestorsOf(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestorsOf(dirname(folder))]
}
