import {accessSync, constants, statSync} from 'node:fs'
import {delimiter, dirname, isAbsolute, join, resolve} from 'node:path'
import type {SiteConfig} from '@pymd/site'

const isWindows = process.platform === 'win32'

/** The `griffe` command: the one named, or that of the project's environment, or the `PATH`'s. */
export function findGriffe(config: SiteConfig, named: string | undefined): string | undefined {
  const {env, root} = config
  const base = dirname(config.path)
  if (named && /[/\\]/.test(named)) return [resolve(base, named)].find(isExecutable)

  const environments = [
    env.VIRTUAL_ENV ?? '',
    ...[base, root].flatMap((folder) => [join(folder, '.venv'), join(folder, 'venv')])
  ]
  return [
    ...environments.map((folder) => join(folder, isWindows ? 'Scripts' : 'bin')),
    ...(env.PATH ?? env.Path ?? '').split(delimiter)
  ]
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, (named ?? 'griffe') + (isWindows ? '.exe' : '')))
    .find(isExecutable)
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}
