import {existsSync, readFileSync} from 'node:fs'

/** A plugin for Rolldown that leads a bundle's source maps back to the TypeScript. */
export function inputMaps() {
  return {
    name: 'input-maps',
    load(id) {
      if (id.includes('node_modules') || !existsSync(`${id}.map`)) return undefined
      return {code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8')}
    }
  }
}
