import type {SiteData} from './data.js'

const name = 'virtual:pymd/site'
const id = `\0${name}`

interface Modules {
  getModuleById(id: string): unknown
  invalidateModule(module: unknown, ...more: unknown[]): void
}

interface Server {
  environments: Record<
    string,
    {moduleGraph: Modules; runner?: {evaluatedModules: Modules}; hot: {send(event: object): void}}
  >
}

/** A Vite plugin for the module whose default export is the latest `SiteData`. */
export function siteModule(dataOf: () => SiteData) {
  let server: Server | undefined
  let loaded: string | undefined
  return {
    vitePlugin: {
      name: 'pymd-site',
      configureServer(given: Server): void {
        server = given
      },
      resolveId: {filter: {id: new RegExp(`^${name}$`)}, handler: () => id},
      load: {
        filter: {id: new RegExp(`^${id}$`)},
        handler(): string {
          loaded = JSON.stringify(dataOf())
          return `export default JSON.parse(${JSON.stringify(loaded)})`
        }
      }
    },

    /** If the data has changed, have the dev server and its browsers load it again. */
    refresh(): void {
      if (!server || loaded === undefined || loaded === JSON.stringify(dataOf())) return
      loaded = undefined
      for (const environment of Object.values(server.environments)) {
        const module = environment.moduleGraph.getModuleById(id)
        if (!module) continue
        environment.moduleGraph.invalidateModule(module, undefined, Date.now(), true)
        const evaluated = environment.runner?.evaluatedModules
        const old = evaluated?.getModuleById(id)
        if (old) evaluated?.invalidateModule(old)
      }
      server.environments.client?.hot.send({type: 'full-reload', path: '*'})
    }
  }
}
