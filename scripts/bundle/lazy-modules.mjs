import {isBuiltin} from 'node:module'
import {pathToFileURL} from 'node:url'

/** Packages that become chunks of their own, loaded when one of their exports is first read. */
const lazyPackages = new Set([
  '@pymd/highlighter',
  '@pymd/rehype-bleach',
  'hast-util-to-html',
  'iconv-lite',
  'js-yaml',
  'micromark-util-decode-string',
  'micromark-util-subtokenize',
  'parse-entities',
  'property-information',
  'smol-toml',
  'vfile-reporter'
])

/** Modules of `export * as name from …` lines, each of which becomes such a chunk. */
const lists = /[\\/]markdown[\\/]dist[\\/](?:catalogue|api[\\/]parts)\.js$/
const listLine = /^export \* as ['"]?([\w.-]+)['"]? from ['"](.+)['"]/gm

const standIn = '\0lazy:'
const chunkPrefix = 'chunk:'

/** A plugin for Rolldown that puts getters in the place of modules that few runs need. */
export function lazyModules() {
  const chunks = new Map()
  const specifiers = new Map()

  /** The code that loads a module, which is made a chunk at its first mention. */
  function loaderOf(context, id, name) {
    if (!chunks.has(id)) {
      chunks.set(id, `${name.replace(/^@pymd\//, '').replace(/\W/g, '-')}.cjs`)
      context.emitFile({type: 'chunk', id, fileName: chunks.get(id), preserveSignature: 'strict'})
    }
    return `require('${chunkPrefix}${chunks.get(id)}')`
  }

  return {
    name: 'lazy-modules',

    async resolveId(specifier, importer, {kind}) {
      if (specifier.startsWith(chunkPrefix)) {
        return {id: `./${specifier.slice(chunkPrefix.length)}`, external: true}
      }
      if (!importer || importer.includes('node_modules')) return undefined
      // Our packages `require` only data and grammars, one file at a time.
      if (kind === 'require-call' && /^[@\w]/.test(specifier) && !isBuiltin(specifier)) {
        return {id: specifier, external: true}
      }
      // The library passes on a few light values, which must be there at once.
      if (!lazyPackages.has(specifier) || /library\.js$/.test(importer)) return undefined
      const {id} = await this.resolve(specifier, importer, {kind: 'import-statement'})
      specifiers.set(id, specifier)
      return {id: `${standIn}${id}.cjs`, moduleSideEffects: false}
    },

    async load(standInId) {
      if (!standInId.startsWith(standIn)) return undefined
      const id = standInId.slice(standIn.length, -'.cjs'.length)
      const load = loaderOf(this, id, specifiers.get(id))
      const exported = await import(pathToFileURL(id).href)
      const names = new Set([...Object.keys(exported), ...Object.keys(exported.default ?? {})])
      names.delete('default')
      const getters = [...names].map((name) => `get '${name}'() {return get()['${name}']}`)
      return `let loaded
const get = () => loaded ??= (({default: all, ...rest}) => ({...all, ...rest}))(${load})
module.exports = {${getters.join(',\n')}}`
    },

    async transform(code, id) {
      if (/[\\/]all-modules\.js$/.test(id)) {
        return {code: code.replaceAll('import * as ', 'import      '), map: null}
      }
      if (!lists.test(id)) return undefined
      const getters = []
      for (const [, name, specifier] of code.matchAll(listLine)) {
        const target = await this.resolve(specifier, id)
        getters.push(`get '${name}'() {return ${loaderOf(this, target.id, `extension-${name}`)}}`)
      }
      return {code: `export default {${getters.join(',\n')}}`, map: {mappings: ''}}
    }
  }
}
