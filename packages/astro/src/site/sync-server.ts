// To load the content configuration, a build starts a Vite server that no browser visits. Left
// alone, that server takes a third of a small site's build.

interface Environment {
  resolve?: {external?: string[] | true}
  optimizeDeps?: {include?: string[]}
}

/** Dozens of plain modules, which Node has loaded already, and Vite would compile one by one. */
const plainModules = ['@astrojs/runtime']

/** Vite plugins that spare that server its needless work. `astro dev` has a real one, and gets none. */
export function leanSyncServer(command: string): object[] {
  if (command === 'dev') return []
  const configEnvironment = {
    // Astro's plugins must have named what they want bundled.
    order: 'post',
    handler(name: string, environment: Environment, vite: {command: string}) {
      if (vite.command !== 'serve') return undefined
      // This is the toolbar of `astro dev`.
      if (name === 'client' && environment.optimizeDeps) environment.optimizeDeps.include = []
      const isAllExternal = environment.resolve?.external === true
      return name === 'astro' && !isAllExternal ? {resolve: {external: plainModules}} : undefined
    }
  }
  return [{name: 'pymd-lean-sync-server', configEnvironment}]
}
