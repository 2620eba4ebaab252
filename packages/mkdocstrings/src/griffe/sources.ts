import {createHash} from 'node:crypto'
import {existsSync, readFileSync} from 'node:fs'
import {basename, delimiter, dirname, join, resolve} from 'node:path'
import {type SiteConfig, walkFolders} from '@pymd/site'

/** The folders in which packages are looked for, in order. */
export function searchPaths(config: SiteConfig, paths: string[]): string[] {
  const base = dirname(config.path)
  const {root} = config
  const folders = [
    ...paths.flatMap((path) => expandStars(resolve(base, path))),
    base,
    ...(config.env.PYTHONPATH?.split(delimiter) ?? []).map((path) => resolve(base, path)),
    root,
    ...[base, root].flatMap((folder) => [join(folder, 'src'), join(folder, 'python')])
  ]
  return [...new Set(folders)].filter((folder) => existsSync(folder))
}

/** A step of a path that is `*` stands for each folder there. */
function expandStars(path: string): string[] {
  const [, before, after = ''] = /^(.*?[/\\])\*(?:[/\\](.*))?$/.exec(path) ?? []
  if (!before) return [path]
  const [top] = walkFolders(before, () => {})
  return (top?.folders ?? [])
    .filter((folder) => !folder.includes('*'))
    .flatMap((folder) => expandStars(join(before, folder, after)))
}

/** The files and folders that a package is made of. */
export function locatePackage(name: string, folders: string[]): string[] {
  const forms = [name, `${name}.py`, `${name}.pyi`, `${name}-stubs`]
  return folders
    .flatMap((folder) => forms.map((form) => join(folder, form)))
    .filter((path) => existsSync(path))
}

/** A digest of the Python files at these places. It is the same in any checkout. */
export function digestSources(places: string[]): string {
  const hash = createHash('sha256')
  const add = (name: string, path: string): void => {
    hash.update(`${name}\0${readFileSync(path, 'latin1').replaceAll('\r\n', '\n')}\0`, 'latin1')
  }
  for (const place of places) {
    if (isPython(place)) {
      add(basename(place), place)
      continue
    }
    for (const folder of walkFolders(place, () => {})) {
      const unwanted = /(?:^|\/)(?:\.[^/]*|__pycache__|node_modules)$/
      folder.folders = folder.folders.filter((path) => !unwanted.test(path))
      for (const file of folder.files.filter(isPython)) add(file, join(place, file))
    }
  }
  return hash.digest('hex')
}

function isPython(path: string): boolean {
  return /\.pyi?$/.test(path)
}
