import {posix} from 'node:path'
import {type SourcePage, wildcardsToRegExp} from '@pymd/site'
import {type Folder, pathFrom} from '../nav-files/folders.js'

/** The pages and folders that a path with wildcards leads to, step by step from a folder. */
export function matchWildcard(
  folders: ReadonlyMap<string, Folder>,
  from: string,
  wildcard: string
): Array<SourcePage | Folder> {
  const steps = posix.normalize(wildcard).split('/').filter(Boolean)
  const up = steps.filter((step) => step === '..')
  const start = folders.get(wildcard.startsWith('/') ? '.' : pathFrom(from, up.join('/')))
  let found: Array<SourcePage | Folder> = start ? [start] : []
  for (const pattern of steps.slice(up.length).map(wildcardsToRegExp)) {
    found = found
      .flatMap((one) => ('folders' in one ? [...one.pages, ...one.folders] : []))
      .filter(({path}) => pattern.test(posix.basename(path)))
  }
  return found
}
