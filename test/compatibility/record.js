// Writes the listing of a release. Usage: node test/compatibility/record.js <built checkout> <name>
import {execFileSync} from 'node:child_process'
import {readdirSync, writeFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import {readManifest} from '../../scripts/workspace.mjs'
import {listDeclarations} from './declarations.js'
import {acceptedProbes, markdownChecks} from './probes.js'

const [checkout, release] = [resolve(process.argv[2]), process.argv[3]]
const packages = {}
const declarations = []

for (const id of readdirSync(join(checkout, 'packages'))) {
  const folder = join(checkout, 'packages', id)
  const {name, exports, bin = {}} = readManifest(folder)
  const module = await import(pathToFileURL(join(folder, 'dist/index.js')).href)
  const {text, types, augmented} = listDeclarations(name, join(folder, 'dist'))
  declarations.push(text)
  packages[name] = {
    subpaths: Object.keys(exports),
    commands: Object.keys(bin),
    values: Object.keys(module),
    types,
    augmented,
    options: acceptedProbes(module.Markdown ? markdownChecks(module) : (module.schema ?? {})),
    extensionNames: module.extensionNames
  }
}

const help = execFileSync(process.execPath, [join(checkout, 'packages/markdown/dist/cli.js'), '-h'])
const flags = String(help)
  .split('\n')
  .flatMap((line) => /^ +(?:(-\w), )?(--[\w-]+)/.exec(line)?.slice(1).filter(Boolean) ?? [])

const write = (name, text) => writeFileSync(new URL(`releases/${name}`, import.meta.url), text)
write(`${release}.d.ts`, declarations.join(''))
write(`${release}.json`, JSON.stringify({flags, packages}, undefined, 2))
