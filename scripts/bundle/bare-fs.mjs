const standIn = '\0bare-fs'

/**
 * A plugin for Rolldown. An `import` of `node:fs` reads all its exports, which loads all of Node's
 * streams. This gets the module as `require` would.
 */
export function bareFs() {
  return {
    name: 'bare-fs',
    resolveId: (specifier) => (specifier === 'node:fs' ? standIn : undefined),
    load(id) {
      if (id !== standIn) return undefined
      return `import {createRequire} from 'node:module'
const load = process.getBuiltinModule ?? createRequire(import.meta.url)
export const {existsSync, readdirSync, readFileSync, realpathSync, statSync} = load('node:fs')`
    }
  }
}
