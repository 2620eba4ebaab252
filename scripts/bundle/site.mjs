// Makes one file of a site package's entry. It uses a little of `@pymd/util`, and reading all the
// modules of that would take as long as rendering dozens of pages. Run it in the package's folder.
import {rmSync} from 'node:fs'
import {build} from 'rolldown'
import {readManifest} from '../workspace.mjs'
import {entityTable} from './entity-table.mjs'
import {inputMaps} from './input-maps.mjs'
import {licences} from './licences.mjs'
import {compact} from './output.mjs'
import {shortLines} from './short-lines.mjs'

/** These have many small modules. What only a plugin needs stays a package, and loads with that plugin. */
const inlined =
  /^(?:@pymd\/(?:astro|highlighter(?:\/languages)?|pelican|site|util)|diff|ignore|stringify-entities|vfile|vfile-message)$/
const {dependencies} = readManifest('.')
const isExternal = (id) => {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(id)?.[0]
  return name in dependencies && !inlined.test(id)
}

// Their names change with their content, so those of an earlier build would stay and be published.
rmSync('dist/chunks', {recursive: true, force: true})
await build({
  input: {index: 'dist/index.js'},
  platform: 'node',
  // Without `module`, which asks for the form that loads all of highlight.js at once.
  resolve: {conditionNames: ['node', 'import', 'default']},
  external: isExternal,
  plugins: [entityTable(), inputMaps(), licences(), shortLines()],
  checks: {pluginTimings: false},
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name]-[hash].js',
    // What the entry shares with plugins would else be a dozen files that every site loads.
    codeSplitting: {groups: [{name: 'core', tags: ['$initial']}]},
    ...compact
  }
})
