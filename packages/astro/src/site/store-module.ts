/// <reference types="node" />
// Astro makes its content store into a module, which Vite parses and bundles, and Node compiles. With
// every page's HTML in it, that takes several copies of it in memory, and a second after each edit.
import {existsSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import type {SiteConfig} from './host.js'

/** A Vite plugin by which that module reads the store's file. `configOf` gives the final configuration. */
export function storeFromDisk(command: string, configOf: () => SiteConfig): object {
  return {
    name: 'pymd-store-from-disk',
    load: {
      order: 'pre',
      filter: {id: /astro:data-layer-content$/},
      handler(): string | undefined {
        const config = configOf()
        const folder = command === 'dev' ? new URL('.astro/', config.root.href) : config.cacheDir
        const path = folder && fileURLToPath(new URL('data-store.json', folder.href))
        if (!path || !existsSync(path) || !staysHere(config)) return undefined
        return `import {readFileSync} from 'node:fs'
export default JSON.parse(readFileSync(${JSON.stringify(path)}, 'utf8'))`
      }
    }
  }
}

/** With an adapter, the module goes to a server. Some experiments keep the store in another form. */
function staysHere({adapter, experimental = {}}: SiteConfig): boolean {
  const changesStore = ([name, value]: [string, unknown]): boolean =>
    /storage|incremental/i.test(name) &&
    value !== 'single-file' &&
    (typeof value === 'object' ? Object.keys(value ?? {}).length > 0 : !!value)
  return !adapter && !Object.entries(experimental).some(changesStore)
}
