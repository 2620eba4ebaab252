import type {VFile} from 'vfile'
import {disk} from '#disk'
import {pymdData} from '../plugin/file-data.js'
import {is, type Schema} from '../plugin/options.js'
import {decoderFor} from './encoding.js'
import {type FileSystem, type Files, memoryFileSystem} from './file-system.js'
import {notingLookups} from './lookups.js'

export interface IncludedFile {
  /** The path without links. */
  real: string
  lines: string[]
  /** How much of its length has not been included yet. Only what goes beyond that is a repeat. */
  unused: number
}

/** The options that all plugins have which read files. */
export interface LibrarySettings {
  /** Where relative paths in `basePath` start (default: the file's `cwd`, the working folder). */
  cwd?: string | undefined
  /** Files to use in place of the disk. */
  files?: Files | undefined
  /** The encoding of the files on disk (default: `'utf-8'`). */
  encoding?: string | undefined
}

export const librarySchema: Schema<LibrarySettings> = {
  cwd: is.string,
  files: is.either(is.mapOf(is.string), is.syncFunction),
  encoding: {
    accepts: 'the name of an encoding, such as "utf-8", "cp1252" or "shift_jis"',
    test: (value) => typeof value === 'string' && decoderFor(value) !== undefined
  }
}

interface Settings extends LibrarySettings {
  /** The folders to look in, in order, or single files. */
  basePath: string | readonly string[]
  /** How far a path may lead. The project holds the base paths too. */
  bounds: 'base path' | 'project' | undefined
  /** The project's folder, if it is not the repository that holds `cwd`. */
  root?: string | undefined
  /** With a sanitizer, the page's text is not trusted, and the disk is not read. */
  isSanitized: boolean
}

interface Place {
  path: string
  real: string
  isFile: boolean
}

/** Stands for the folder of the page at the start of a base path. */
const pageFolder = /^\$page_dir(?=$|[\\/])/

/** Finds and reads the files that one page asks for, each once. */
export class Library {
  private readonly system: FileSystem | undefined
  private readonly bases: Place[] = []
  private readonly project: Place[] = []
  private readonly byName = new Map<string, IncludedFile | string>()
  private readonly byPath = new Map<string, IncludedFile>()

  constructor(
    private readonly settings: Settings,
    private readonly page: VFile
  ) {
    const {files, basePath} = settings
    const root = files ? '/' : page.cwd
    const {cwd = root} = settings
    const onDisk = settings.isSanitized ? undefined : disk && notingLookups(disk, page)
    this.system = files ? memoryFileSystem(files, cwd) : onDisk
    if (files) page.data.pymdLookups = 'elsewhere'
    const {system} = this
    if (!system) return

    for (const given of [basePath].flat()) {
      const path = pageFolder.test(given)
        ? system.resolve(files ? cwd : root, page.dirname ?? cwd, given.replace(pageFolder, '.'))
        : system.resolve(root, cwd, given)
      const found = system.find(path)
      if (found) this.bases.push({path, ...found})
    }
    if (settings.bounds !== 'project') return
    const start = system.resolve(root, cwd, settings.root ?? '.')
    const path = settings.root ? start : files ? root : repositoryOf(system, start)
    this.project.push({path, real: system.find(path)?.real ?? path, isFile: false})
  }

  /** The file of this name, or why there is none. */
  open(name: string, encoding = this.settings.encoding ?? 'utf-8'): IncludedFile | string {
    const result = this.byName.get(name) ?? this.search(name, encoding)
    this.byName.set(name, result)
    return result
  }

  private search(name: string, encoding: string): IncludedFile | string {
    const {system, bases, project} = this
    if (!system) return 'the disk is not read here; give it in the option `files`'
    const {bounds} = this.settings
    let reason = 'it is not found'

    for (const base of bases) {
      const path = system.resolve(base.path, base.isFile ? '..' : '.', name)
      // Whether a file exists outside is not looked up, so no message tells.
      const isOutside =
        bounds && ![base, ...project].some((place) => isWithin(system, path, place.path))
      const found = isOutside ? undefined : system.find(path)
      if (isOutside && !base.isFile) reason = `it is outside the ${bounds}`
      if (!found?.isFile || (base.isFile && found.real !== base.real)) continue

      if (!bounds || [...bases, ...project].some(({real}) => isWithin(system, found.real, real))) {
        return this.byPath.get(found.real) ?? this.read(system, path, found.real, encoding)
      }
      reason = `it links to a file outside the ${bounds}`
    }
    return reason
  }

  private read(
    system: FileSystem,
    path: string,
    real: string,
    encoding: string
  ): IncludedFile | string {
    const data = pymdData(this.page)
    data.includes ??= []
    if (!data.includes.includes(path)) data.includes.push(path)

    let text: string
    try {
      text = system.read(real, encoding).replace(/^\uFEFF/, '')
    } catch (error) {
      return `it cannot be read (${error instanceof Error ? error.message : error})`
    }

    const lines = text ? text.split(/\r\n?|\n/) : []
    const file = {real, lines, unused: text.length + 1}
    this.byPath.set(real, file)
    return file
  }
}

function isWithin({separator}: FileSystem, path: string, base: string): boolean {
  return path === base || path.startsWith(base.endsWith(separator) ? base : base + separator)
}

/** The repository that holds a folder, or else that folder. */
function repositoryOf(system: FileSystem, start: string): string {
  for (let folder = start, below = ''; folder !== below; folder = system.resolve(folder, '..')) {
    if (system.find(system.resolve(folder, '.git'))) return folder
    below = folder
  }
  return start
}
