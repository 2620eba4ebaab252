/// <reference types="node" />
import {statSync} from 'node:fs'
import {join, posix} from 'node:path'
import type {Context} from './read-entry.js'
import type {Entry, StaticFile} from './types.js'
import {leavesRoot} from './walk.js'

/** The files that are published as they are. */
export class StaticFiles {
  private readonly byPath = new Map<string, StaticFile>()
  /** Files that must stay where they are, since a link or a setting says where that is. */
  private readonly settled = new Set<StaticFile>()

  /** `sources` are the paths of articles and pages, with those that could not be read. */
  constructor(
    private readonly context: Context,
    private readonly sources: ReadonlySet<string>
  ) {}

  get list(): StaticFile[] {
    return [...this.byPath.values()].filter(({outputPath}) => outputPath)
  }

  get(path: string): StaticFile | undefined {
    return this.byPath.get(path)
  }

  /** Publish a file, if there is one at this path below `PATH` that may be. */
  add(path: string): StaticFile | undefined {
    const {addresses, folder, messages, metadataOf, settings} = this.context
    if (this.byPath.has(path)) return this.byPath.get(path)
    const sourcePath = join(folder, path)
    const isSource = settings.STATIC_EXCLUDE_SOURCES && this.sources.has(path)
    if (isSource || leavesRoot(path) || !isFile(sourcePath)) return undefined

    const metadata = metadataOf(path)
    try {
      const file = {path, sourcePath, ...addresses.locate('STATIC', {path, ...metadata})}
      this.byPath.set(path, file)
      if ('url' in metadata || 'save_as' in metadata) this.settled.add(file)
      return file
    } catch (error) {
      messages.leaveOut('invalid-file', (error as Error).message, path)
      return undefined
    }
  }

  /** The address for a link to a file. `owner` draws it into its own folder, if it is the first. */
  link(file: StaticFile, owner?: Entry): string {
    if (owner && !this.settled.has(file)) {
      const below = posix.relative(`/${posix.dirname(owner.path)}`, `/${file.path}`)
      const tail = below.startsWith('../') ? posix.basename(below) : below
      file.outputPath = posix.join(posix.dirname(owner.outputPath), tail)
      file.url = file.outputPath
    }
    this.settled.add(file)
    return file.url
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}
