/// <reference types="node" />
import {join, posix} from 'node:path'
import {isInside, isSafeOutputPath} from '@pymd/site'
import {toLocated} from './addresses.js'
import type {Context} from './context.js'
import type {Entry, StaticFile} from './types.js'
import {findFiles, statsOf} from './walk.js'

/** The files that are published as they are. */
export class StaticFiles {
  private readonly byPath = new Map<string, StaticFile>()
  /** Files that must stay where they are, since a link or a setting says where that is. */
  private readonly settled = new Set<StaticFile>()

  /** `sources` are the paths of articles and pages, with those that could not be read. */
  constructor(
    private readonly context: Context,
    private readonly sources: ReadonlySet<string>
  ) {
    const {folder, messages, roots, settings} = context
    for (const path of findFiles(settings.STATIC_PATHS, settings.STATIC_EXCLUDES, context)) {
      const isInProject =
        !path.startsWith('../') || roots.some((root) => isInside(root, join(folder, path)))
      if (isInProject) this.publish(path)
      else messages.leaveOut('invalid-file', 'It lies outside the project', path)
    }
  }

  get list(): StaticFile[] {
    return [...this.byPath.values()].filter(({outputPath}) => outputPath)
  }

  get(path: string): StaticFile | undefined {
    return this.byPath.get(path)
  }

  /** Publish a file that a link names, if there is one at this path below `PATH` that may be. */
  add(path: string): StaticFile | undefined {
    if (this.byPath.has(path)) return this.byPath.get(path)
    const isFile = isSafeOutputPath(path) && statsOf(join(this.context.folder, path))?.isFile()
    return isFile ? this.publish(path) : undefined
  }

  /** The address for a link to a file. `owner` draws it into its own folder, if it is the first. */
  link(file: StaticFile, owner?: Entry): string {
    if (owner && !this.settled.has(file)) {
      const below = posix.relative(`/${posix.dirname(owner.path)}`, `/${file.path}`)
      const tail = below.startsWith('../') ? posix.basename(below) : below
      const path = posix.join(posix.dirname(owner.outputPath), tail)
      if (isSafeOutputPath(path)) Object.assign(file, toLocated(path, path))
    }
    this.settled.add(file)
    return file.url
  }

  private publish(path: string): StaticFile | undefined {
    const {addresses, folder, messages, metadataOf, settings} = this.context
    if (settings.STATIC_EXCLUDE_SOURCES && this.sources.has(path)) return undefined
    const metadata = metadataOf(path)
    try {
      const located = addresses.locate('STATIC', {path, ...metadata})
      const file = {path, sourcePath: join(folder, path), ...located}
      this.byPath.set(path, file)
      if ('url' in metadata || 'save_as' in metadata) this.settled.add(file)
      return file
    } catch (error) {
      messages.leaveOut('invalid-file', (error as Error).message, path)
      return undefined
    }
  }
}

/** With `OUTPUT_SOURCES`, each published entry's source goes beside its page. */
export function sourceCopies(entries: Entry[], {folder, settings}: Context): StaticFile[] {
  if (!settings.OUTPUT_SOURCES) return []
  return entries
    .filter(({outputPath, status}) => outputPath && status === 'published')
    .map(({path, outputPath}) => {
      const target = withoutEnding(outputPath) + settings.OUTPUT_SOURCES_EXTENSION
      return {path, sourcePath: join(folder, path), ...toLocated(target, target)}
    })
}

export function withoutEnding(path: string): string {
  return path.slice(0, path.length - posix.extname(path).length)
}
