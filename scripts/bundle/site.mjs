// Makes one file of a site package's entry. It uses a little of `@pymd/util`, and reading all the
// modules of that would take as long as rendering dozens of pages. Run it in the package's folder.
import {build} from 'rolldown'
import {bareFs} from './bare-fs.mjs'
import {entityTable} from './entity-table.mjs'
import {inputMaps} from './input-maps.mjs'
import {licences} from './licences.mjs'
import {compact} from './output.mjs'
import {shortLines} from './short-lines.mjs'

await build({
  input: {index: 'dist/index.js'},
  platform: 'node',
  external: ['@pymd/markdown'],
  plugins: [bareFs(), entityTable(), inputMaps(), licences(), shortLines()],
  checks: {pluginTimings: false},
  output: {dir: 'dist', ...compact}
})
