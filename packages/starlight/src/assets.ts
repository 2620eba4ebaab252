/// <reference types="node" />
// KaTeX's and Mermaid's built files are published as they are: bundling Mermaid would take longer
// than the rest of a small site, and only the pages that need them load them.
import {readdirSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {PublishedFile} from '@pymd/astro'

const {resolve} = createRequire(import.meta.url)

/** For each package: its main file, and all files, below its `dist`. */
const libraries = {
  katex: {main: 'katex.min.css', folders: ['fonts']},
  mermaid: {main: 'mermaid.min.js', folders: []}
}

type Library = keyof typeof libraries

/** The absolute path of a file in this package. */
export function ownFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url))
}

/** The files that pages have asked for. */
export class Assets {
  #base = '/'
  #files = new Map<Library | 'given', PublishedFile[]>()

  /** `astro dev` does not render unchanged pages again, so it offers all libraries. */
  reset(base: string, offersAll: boolean, given: PublishedFile[]): void {
    this.#base = base
    this.#files = new Map([['given', given]])
    if (offersAll) for (const name of Object.keys(libraries)) this.use(name as Library)
  }

  /** Publish a library, and get the URL of its main file. */
  use(name: Library): string {
    if (!this.#files.has(name)) this.#files.set(name, filesOf(name))
    return `${this.#base}_pymd/${name}/${libraries[name].main}`
  }

  files(): PublishedFile[] {
    return [...this.#files.values()].flat()
  }
}

function filesOf(name: Library): PublishedFile[] {
  const {main, folders} = libraries[name]
  const dist = dirname(resolve(`${name}/dist/${main}`))
  const paths = folders.flatMap((folder) =>
    readdirSync(join(dist, folder)).map((file) => `${folder}/${file}`)
  )
  return [main, ...paths].map((path) => ({
    outputPath: `_pymd/${name}/${path}`,
    sourcePath: join(dist, path)
  }))
}
