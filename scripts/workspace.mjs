import {readdirSync, readFileSync} from 'node:fs'
import {join, sep} from 'node:path'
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

/** The built modules and declarations in a folder. */
export function builtFiles(folder) {
  return readdirSync(folder, {recursive: true})
    .filter((name) => /\.(?:c?js|d\.c?ts)$/.test(name))
    .map((name) => join(folder, name))
}

/** What can follow a built package's name in an import: `''`, `'/tabbed'`, `'/style.css'`. */
export function subpathsOf({folder, manifest}) {
  const files = readdirSync(join(folder, 'dist'), {recursive: true}).map(
    (name) => `./dist/${name.replaceAll(sep, '/')}`
  )
  return Object.entries(manifest.exports).flatMap(([key, target]) => {
    if (key === './package.json') return []
    if (!key.includes('*')) return [key.slice(1)]
    const [before, after] = target.default.split('*')
    return files
      .filter((file) => file.startsWith(before) && file.slice(before.length).endsWith(after))
      .map((file) => key.slice(1).replace('*', file.slice(before.length, -after.length)))
  })
}
