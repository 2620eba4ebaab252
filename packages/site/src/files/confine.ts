import {realpathSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'

/** Whether `path` is `folder` or lies below it, also once symbolic links are followed. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(realPath(resolve(folder)), realPath(resolve(folder, path)))
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

/** Whether a path with forward slashes names a file below the output folder, on any system. */
export function isSafeOutputPath(path: string): boolean {
  const steps = path.split(/[/\\]/)
  return !/^[a-z]:[/\\]|\0/i.test(path) && steps.every((step) => step && !/^\.\.?$/.test(step))
}

/** A path that does not exist yet is judged by the nearest folder that does. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    const parent = dirname(path)
    return parent === path ? path : join(realPath(parent), basename(path))
  }
}
