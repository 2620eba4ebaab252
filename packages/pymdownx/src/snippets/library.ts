import {pymdData} from '@pymd/util'
import type {VFile} from 'vfile'
import {type FileSystem, memoryFileSystem} from './file-system.js'
import {readSectionMark, type SectionMark} from './marks.js'
import type {Settings} from './options.js'

export interface SnippetFile {
  /** The path without links. */
  real: string
  lines: string[]
  /** The lines that start or end a section, by their index. */
  marks: Map<number, SectionMark>
  /** How much of its length has not been included yet. Only what goes beyond that is a repeat. */
  unused: number
}

/** Stands for the folder of the page at the start of a base path. */
const pageFolder = /^\$page_dir(?=$|[\\/])/

/** Finds and reads the files that one page asks for, each once. */
export class Library {
  private readonly system: FileSystem | undefined
  private readonly bases: Array<{path: string; real: string; isFile: boolean}> = []
  private readonly byName = new Map<string, SnippetFile | string>()
  private readonly byPath = new Map<string, SnippetFile>()

  constructor(
    private readonly settings: Settings,
    private readonly page: VFile,
    disk: FileSystem | undefined
  ) {
    const {files, basePath} = settings
    const root = files ? '/' : page.cwd
    const {cwd = root} = settings
    this.system = files ? memoryFileSystem(files, cwd) : disk
    const {system} = this
    if (!system) return

    for (const given of [basePath].flat()) {
      const path = pageFolder.test(given)
        ? system.resolve(files ? cwd : root, page.dirname ?? cwd, given.replace(pageFolder, '.'))
        : system.resolve(root, cwd, given)
      const found = system.find(path)
      if (found) this.bases.push({path, ...found})
    }
  }

  /** The file of this name, or why there is none. */
  open(name: string): SnippetFile | string {
    const result = this.byName.get(name) ?? this.search(name)
    this.byName.set(name, result)
    return result
  }

  private search(name: string): SnippetFile | string {
    const {system, bases} = this
    if (!system) return 'the disk is not read here; give it in the option `files`'
    const isWithin = (path: string, base: string): boolean =>
      path === base ||
      path.startsWith(base.endsWith(system.separator) ? base : base + system.separator)
    const isRestricted = this.settings.restrictBasePath
    let reason = 'it is not found'

    for (const base of bases) {
      const path = system.resolve(base.path, base.isFile ? '..' : '.', name)
      // Whether a file exists outside is not looked up, so no message tells.
      const isOutside = isRestricted && !isWithin(path, base.path)
      const found = isOutside ? undefined : system.find(path)
      if (isOutside && !base.isFile) reason = 'it is outside the base path'
      if (!found?.isFile || (base.isFile && found.real !== base.real)) continue

      if (!isRestricted || bases.some(({real}) => isWithin(found.real, real))) {
        return this.byPath.get(found.real) ?? this.read(system, path, found.real)
      }
      reason = 'it links to a file outside the base path'
    }
    return reason
  }

  private read(system: FileSystem, path: string, real: string): SnippetFile | string {
    const data = pymdData(this.page)
    data.includes ??= []
    if (!data.includes.includes(path)) data.includes.push(path)

    let text: string
    try {
      text = system.read(real, this.settings.encoding).replace(/^\uFEFF/, '')
    } catch (error) {
      return `it cannot be read (${error instanceof Error ? error.message : error})`
    }

    const lines = text ? text.split(/\r\n?|\n/) : []
    const marks = new Map<number, SectionMark>()
    for (const [index, line] of lines.entries()) {
      const mark = readSectionMark(line)
      if (mark) marks.set(index, mark)
    }
    const file = {real, lines, marks, unused: text.length + 1}
    this.byPath.set(real, file)
    return file
  }
}
