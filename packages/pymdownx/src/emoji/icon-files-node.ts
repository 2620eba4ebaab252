/// <reference types="node" />
import {existsSync, readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {createRequire} from 'node:module'
import {basename, dirname, join, resolve, sep} from 'node:path'
import type {IconFiles} from './icon-files.js'

export const iconFiles: IconFiles = {
  findPackage(file, cwd) {
    // Bundled into a site's server, this module may be far from the packages.
    for (const from of [import.meta.url, resolve(cwd ?? '', 'index.js'), resolve('index.js')]) {
      try {
        return dirname(createRequire(from).resolve(file))
      } catch {
        // It is not installed there.
      }
    }
    return undefined
  },

  listIcons(folder, cwd) {
    const icons = new Map<string, string>()
    const given = resolve(cwd ?? '', folder)
    if (!statSync(given, {throwIfNoEntry: false})?.isDirectory()) return icons
    const root = realpathSync.native(given)
    list(root, '', [])
    return icons

    function list(path: string, prefix: string, above: string[]): void {
      for (const name of readdirSync(path).sort()) {
        if (name.startsWith('.') || !existsSync(join(path, name))) continue
        // A link may lead neither out of the folder nor in a circle.
        const real = realpathSync.native(join(path, name))
        if (!real.startsWith(root + sep) || above.includes(real)) continue
        const stats = statSync(real)
        if (stats.isDirectory()) list(real, `${prefix}${name}-`, [...above, real])
        else if (stats.isFile() && name.endsWith('.svg'))
          icons.set(prefix + name.slice(0, -4), real)
      }
    }
  },

  read: (path) => (existsSync(path) ? readFileSync(path, 'utf8') : undefined),

  searchJson(file) {
    const folder = iconFiles.findPackage(file, undefined)
    if (!folder) return undefined
    const bytes = readFileSync(join(folder, basename(file)))
    return (text) => {
      const at = bytes.lastIndexOf(JSON.stringify(text))
      if (at === -1) return undefined
      return JSON.parse(
        bytes.toString('utf8', bytes.lastIndexOf('{', at), bytes.indexOf('}', at) + 1)
      )
    }
  }
}
