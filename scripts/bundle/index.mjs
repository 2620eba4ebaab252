// Bundles `@pymd/markdown` for Node, where reading hundreds of modules would be most of a run.
// The chunks are CommonJS, because only that loads on demand and synchronously on all of Node 20.
import {rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {build} from 'rolldown'
import {root} from '../workspace.mjs'
import {entityTable} from './entity-table.mjs'
import {inputMaps} from './input-maps.mjs'
import {latePatterns} from './late-patterns.mjs'
import {lazyModules} from './lazy-modules.mjs'
import {licences} from './licences.mjs'
import {compact} from './output.mjs'
import {shortLines} from './short-lines.mjs'

const dist = join(root, 'packages/markdown/dist')
const dir = join(dist, 'node')

/** These, and all that they import, go into one file. Every run needs them. */
const core =
  /[\\/](?:markdown.dist.(?:api.converter|(?:files|options).[\w-]+)|util.dist..+|bleach.dist.(?:whitelists|domains|link-lists|callbacks|words))\.js$/

rmSync(dir, {recursive: true, force: true})
const {output} = await build({
  input: {library: join(dist, 'library.js'), command: join(dist, 'command/main.js')},
  platform: 'node',
  // Without `module`, which asks packages for the form that loads everything at once.
  resolve: {conditionNames: ['node', 'default']},
  plugins: [lazyModules(), entityTable(), latePatterns(), inputMaps(), licences(), shortLines()],
  preserveEntrySignatures: 'allow-extension',
  checks: {pluginTimings: false},
  output: {
    dir,
    format: 'cjs',
    exports: 'named',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared-[name].cjs',
    dynamicImportInCjs: false,
    codeSplitting: {groups: [{name: 'core', test: core}]},
    ...compact
  }
})

const names = output
  .find(({fileName}) => fileName === 'library.cjs')
  .exports.filter((name) => name !== 'default' && name.length > 2)

// Node searches a CommonJS file for names when it is imported, so the one that it sees is tiny.
writeFileSync(join(dir, 'load.cjs'), "module.exports = () => require('./library.cjs')\n")
replace(
  'index.js',
  `import load from './node/load.cjs'

export const {${names.join(', ')}} = load()
export default remarkPymd
`
)

// An `import` of a built-in reads all its exports, which loads further built-ins. The compile cache
// is there from Node 22.8 on.
replace(
  'cli.js',
  `#!/usr/bin/env node
const loader = process.getBuiltinModule?.('node:module') ?? (await import('node:module'))

loader.enableCompileCache?.()
await loader.createRequire(import.meta.url)('./node/command.cjs').main()
`
)

function replace(name, text) {
  writeFileSync(join(dist, name), text)
  rmSync(join(dist, `${name}.map`), {force: true})
}
