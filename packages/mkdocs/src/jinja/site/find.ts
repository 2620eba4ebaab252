import {dirname, resolve} from 'node:path'
import type {PluginContext} from '@pymd/site'

/** Where a path leads from the configuration's folder, or from one above where MkDocs may have run. */
export function findPath(path: string, {config, exists}: PluginContext): string | undefined {
  for (let folder = dirname(config.path); ; folder = dirname(folder)) {
    if (exists(resolve(folder, path))) return resolve(folder, path)
    if (folder.length <= config.root.length) return undefined
  }
}
