/** The texts of files: by their paths from `cwd`, or from a function that gets an absolute path. */
export type Files = Readonly<Record<string, string>> | ((path: string) => string | undefined)

/** What an include needs of a disk. All paths but those given to `resolve` are absolute. */
export interface FileSystem {
  separator: string
  resolve(...paths: string[]): string
  /** Where a path leads, through links, if anything is there. */
  find(path: string): {real: string; isFile: boolean} | undefined
  /** Throws if the file cannot be read. */
  read(path: string, encoding: string): string
}

/** The option `files` as a disk without links. */
export function memoryFileSystem(files: Files, cwd: string): FileSystem {
  const byPath = new Map(Object.entries(files).map(([path, text]) => [resolve(cwd, path), text]))
  const textOf = typeof files === 'function' ? files : (path: string) => byPath.get(path)
  return {
    separator: '/',
    resolve,
    find: (real) => ({real, isFile: typeof textOf(real) === 'string'}),
    read: (path) => textOf(path) ?? ''
  }
}

function resolve(...paths: string[]): string {
  let names: string[] = []
  for (const path of paths) {
    if (path.startsWith('/')) names = []
    for (const name of path.split(/[\\/]/)) {
      if (name === '..') names.pop()
      else if (name && name !== '.') names.push(name)
    }
  }
  return `/${names.join('/')}`
}
