import {existsSync, mkdirSync, realpathSync} from 'node:fs'
import {dirname, isAbsolute, relative, sep} from 'node:path'
import {fileIdentity, statsOf} from '../files/stats.js'
import {followLinks, writeAtomically} from '../files/write.js'

/** The folder of `--out-dir`. Whatever links it holds, each page gets a file of its own inside. */
export class OutDir {
  readonly #root: string
  /** The page that each file was written for, by the file's identity. */
  readonly #sources = new Map<string | undefined, string>()

  constructor(path: string) {
    mkdirSync(path, {recursive: true})
    this.#root = realpathSync(path)
  }

  write(output: string, bytes: Uint8Array, source: string): void {
    const old = statsOf(output)
    if (old && !old.isFile()) throw new Error('not a regular file')
    const rival = old && this.#sources.get(fileIdentity(output))
    if (rival) throw new Error(`it is already the output of ${rival}`)

    this.#confine(dirname(followLinks(output)))
    mkdirSync(dirname(output), {recursive: true})
    writeAtomically(output, bytes)
    this.#sources.set(fileIdentity(output), source)
  }

  /** Throw unless a folder is inside, or would be once it is made. */
  #confine(folder: string): void {
    let existing = folder
    while (!existsSync(existing)) existing = dirname(existing)
    const way = relative(this.#root, realpathSync(existing))
    if (way.split(sep)[0] === '..' || isAbsolute(way))
      throw new Error('a link leads out of the folder of --out-dir')
  }
}
