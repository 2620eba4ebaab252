// Astro needs a later Node.js than the other packages do.
import {execFileSync} from 'node:child_process'
import {delimiter, dirname, join, resolve} from 'node:path'
import {readManifest, root} from './workspace.mjs'

/** The program that `NODE_FOR_ASTRO` names, or else this Node.js, and a `PATH` that starts with it. */
export function astroNode() {
  const {NODE_FOR_ASTRO, PATH} = process.env
  const node = resolve(NODE_FOR_ASTRO || process.execPath)
  const version = execFileSync(node, ['-p', 'process.versions.node'], {encoding: 'utf8'}).trim()
  const oldest = readManifest(join(root, 'packages/astro')).engines.node.replace('>=', '')
  if (version.localeCompare(oldest, 'en', {numeric: true}) < 0) {
    throw new Error(
      `Astro needs Node.js ${oldest} or later, and ${node} is ${version}. Set NODE_FOR_ASTRO to the path of a later one.`
    )
  }
  return {node, PATH: dirname(node) + delimiter + PATH}
}
