import {type Dirent, readdirSync, realpathSync, statSync} from 'node:fs'
import {join} from 'node:path'

/** One folder of a walk. Paths start at the walk's root, and have forward slashes. */
export interface Folder {
  /** It ends in a slash, or is empty for the root. */
  path: string
  files: string[]
  /** Take a folder out of this list, and the walk does not enter it. */
  folders: string[]
}

/**
 * Give `root` and then each folder below it, with names in the order of their code points. Symbolic
 * links are followed, unless they lead back up. What cannot be read goes to `complain`.
 */
export function* walkFolders(
  root: string,
  complain: (path: string, reason: string) => void
): Generator<Folder> {
  yield* enter('', [])

  function* enter(path: string, ancestors: string[]): Generator<Folder> {
    const real = attempt(path, realpathSync.native) as string | undefined
    if (real === undefined || ancestors.includes(real)) return
    const folder = list(path)
    yield folder
    for (const inner of folder.folders) yield* enter(`${inner}/`, [...ancestors, real])
  }

  function list(at: string): Folder {
    const folder: Folder = {path: at, files: [], folders: []}
    const entries = attempt(at, (path) => readdirSync(path, {withFileTypes: true})) ?? []
    for (const entry of entries.sort(byCodePoint)) {
      const path = at + entry.name
      const kind = entry.isSymbolicLink()
        ? attempt(path, (link) => statSync(link, {bigint: true}))
        : entry
      if (kind?.isDirectory()) folder.folders.push(path)
      else if (kind?.isFile()) folder.files.push(path)
      // Reading a named pipe could wait forever.
      else if (kind) complain(path, 'It is not a regular file')
    }
    return folder
  }

  function attempt<Result>(path: string, action: (path: string) => Result): Result | undefined {
    try {
      return action(join(root, path))
    } catch (error) {
      complain(path, (error as Error).message)
      return undefined
    }
  }
}

function byCodePoint(a: Dirent, b: Dirent): number {
  return Buffer.compare(Buffer.from(a.name), Buffer.from(b.name))
}
