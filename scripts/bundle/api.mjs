// Makes one file of `@pymd/mkdocstrings`. Reading its modules, and those of the packages that it
// uses a little of, would take a fifth of a small site's time. Run it in the package's folder.
import {build} from 'rolldown'
import {entityTable} from './entity-table.mjs'
import {inputMaps} from './input-maps.mjs'
import {licences} from './licences.mjs'
import {compact} from './output.mjs'
import {shortLines} from './short-lines.mjs'

/** The package highlights only Python, for which the highlighter needs no grammar of others. */
const withoutGrammars = {
  name: 'without-grammars',
  resolveId: (id) => (id === '#highlight.js' ? '\0grammars' : undefined),
  load: (id) =>
    id === '\0grammars'
      ? 'export const hasGrammar = () => false; export let loadCore, loadGrammar'
      : undefined
}

await build({
  input: {index: 'dist/index.js'},
  platform: 'node',
  external: ['@pymd/markdown'],
  plugins: [withoutGrammars, entityTable(), inputMaps(), licences(), shortLines()],
  checks: {pluginTimings: false},
  output: {dir: 'dist', ...compact}
})
