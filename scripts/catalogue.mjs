import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import * as catalogue from '../packages/markdown/dist/catalogue.js'
import {root} from './workspace.mjs'

const source = readFileSync(join(root, 'packages/markdown/src/catalogue.ts'), 'utf8')
const specifiers = new Map(
  Array.from(source.matchAll(/^export \* as '?([\w.-]+)'? from '(.+)'$/gm), (line) => line.slice(1))
)

/** Each extension of the built catalogue, with the module that users import it from. */
export const extensions = Object.entries(catalogue).map(([name, entry]) => {
  const {default: plugin, schema = {}, about = {}} = entry
  const specifier = specifiers.get(name)
  return {name, plugin, schema, about, from: specifier[0] === '.' ? undefined : specifier}
})
