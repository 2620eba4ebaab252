const builtIn = '\0built-in:'
const liveExport =
  /Object\.defineProperty\(exports,"([\w$]+)",\{enumerable:!0,get:function\(\)\{return ([\w$]+)\}\}\)/g

/**
 * A plugin for Rolldown. Chunks reach each other and Node's built-ins through getters, which are
 * slow to define and to call. No export of ours changes once it is set, so plain fields do.
 */
export function plainLinks() {
  return {
    name: 'plain-links',

    // `vfile` imports these as defaults, for which each field would be copied into a getter.
    resolveId(specifier, importer, {kind}) {
      const isWhole = /^node:(?:path|process)$/.test(specifier) && /[\\/]vfile[\\/]/.test(importer)
      return isWhole && kind === 'import-statement' ? builtIn + specifier : undefined
    },

    load(id) {
      if (!id.startsWith(builtIn)) return undefined
      return `export default require('${id.slice(builtIn.length)}')`
    },

    // The exports end a chunk, so its source map stays right.
    generateBundle(_, bundle) {
      for (const chunk of Object.values(bundle).filter(({type}) => type === 'chunk')) {
        // Rolldown wraps a module that must start late, and sets its exports only then.
        if (chunk.code.includes('__esm')) this.error(`${chunk.fileName} needs live exports`)
        chunk.code = chunk.code.replace(liveExport, 'exports.$1=$2')
      }
    }
  }
}
