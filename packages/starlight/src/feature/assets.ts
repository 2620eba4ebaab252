/// <reference types="node" />
// Styles, scripts and libraries are published as they are: bundling Mermaid alone would take longer
// than the rest of a small site.
import {createHash} from 'node:crypto'
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join, relative, sep} from 'node:path'
import type {PublishedFile} from '@pymd/astro'
import type {HeadTag} from './types.js'

const {resolve} = createRequire(import.meta.url)

/** This module is also in the bundle, at another depth. */
const ownFolder = dirname(resolve('@pymd/starlight/package.json'))

/** Where our files are, below the site's root. */
export const assetFolder = '_pymd'

/** The absolute path of a file in this package. */
export function ownFile(path: string): string {
  return join(ownFolder, path)
}

/** The absolute path of a feature's file. For a `.js` file, it is what `tsc` builds. */
export function featureFile(name: string, file: string): string {
  return ownFile(`${file.endsWith('.js') ? 'dist' : 'src'}/features/${name}/${file}`)
}

/** A feature's `style.css` or `client.js`, with the tag that loads it. */
export function featureAsset(
  name: string,
  file: 'client.js' | 'style.css',
  base: string
): Array<{file: PublishedFile; tag: HeadTag}> {
  const path = featureFile(name, file)
  if (!existsSync(path)) return []
  const text = readFileSync(path, 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '')
  const version = createHash('sha256').update(text).digest('hex').slice(0, 8)
  const outputPath = `${assetFolder}/${name}.${version}.${file.split('.')[1]}`
  const url = base + outputPath
  const tag: HeadTag =
    file === 'style.css'
      ? {tag: 'link', attrs: {rel: 'stylesheet', href: url}}
      : {tag: 'script', attrs: {type: 'module', src: url}}
  return [{file: {outputPath, text}, tag}]
}

/** Files and whole folders of a package that we depend on, to publish in `_pymd/<folder>`. */
export function libraryFiles(folder: string, main: string, paths: string[]): PublishedFile[] {
  const root = dirname(resolve(main))
  const filesIn = (path: string): string[] =>
    readdirSync(join(root, path), {recursive: true, withFileTypes: true})
      .filter((entry) => entry.isFile())
      .map(({parentPath, name}) => join(parentPath, name))
  return paths
    .flatMap((path) => (path.endsWith('/') ? filesIn(path) : join(root, path)))
    .map((sourcePath) => ({
      outputPath: `${assetFolder}/${folder}/${relative(root, sourcePath).replaceAll(sep, '/')}`,
      sourcePath
    }))
}
