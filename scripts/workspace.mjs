import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** The published packages, each after those that it depends on. */
export function readPackages() {
  const all = readdirSync(join(root, 'packages')).map((id) => {
    const folder = join(root, 'packages', id)
    return {id, folder, manifest: readManifest(folder)}
  })
  const sorted = new Set()
  const add = (entry) => {
    for (const other of all) if (entry.manifest.dependencies[other.manifest.name]) add(other)
    sorted.add(entry)
  }
  for (const entry of all) add(entry)
  return [...sorted]
}

/** What an install from git holds. The Astro integration would bring Astro's packages along. */
export function readBundledPackages() {
  return readPackages().filter(({id}) => id !== 'astro')
}

/** The built modules and declarations in a folder. */
export function builtFiles(folder) {
  return readdirSync(folder, {recursive: true})
    .filter((name) => /\.(?:js|d\.ts)$/.test(name))
    .map((name) => join(folder, name))
}
