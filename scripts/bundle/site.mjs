// Makes one file of a site package's entry. It uses a little of `@pymd/util`, and reading all the
// modules of that would take as long as rendering dozens of pages. Run it in the package's folder.
import {build} from 'rolldown'
import {inputMaps} from './input-maps.mjs'
import {licences} from './licences.mjs'

await build({
  input: {index: 'dist/index.js'},
  platform: 'node',
  external: ['@pymd/markdown'],
  plugins: [inputMaps(), licences()],
  checks: {pluginTimings: false},
  output: {dir: 'dist', sourcemap: true, comments: false}
})
