import type {Library} from '@pymd/util/files'

/** One of the files that show the same example: `app.py`, `app_an.py`, `app_an_py310.py`. */
export interface Variant {
  path: string
  version: string
  isAnnotated: boolean
}

const versions = [
  ['_py311', '3.11'],
  ['_py310', '3.10'],
  ['_py39', '3.9'],
  ['', '3.8']
] as const

const tags = /(?:_an)?(?:_py3(?:9|1[01]))?$/

/** The variants of a file, the preferred ones first. The tags are in its name, or else its folder's. */
export function findVariants(path: string, library: Library): Variant[] {
  const nameStart = path.lastIndexOf('/') + 1
  const dot = path.lastIndexOf('.')
  const byName = variantsAt(dot > nameStart ? dot : path.length)
  const isTagged = byName.length > 1 || byName[0]?.version !== '3.8' || byName[0].isAnnotated
  return isTagged || nameStart === 0 ? byName : variantsAt(nameStart - 1)

  function variantsAt(end: number): Variant[] {
    const stem = path.slice(0, end).replace(tags, '')
    return [true, false]
      .flatMap((isAnnotated) =>
        versions.map(([tag, version]) => ({
          path: stem + (isAnnotated ? '_an' : '') + tag + path.slice(end),
          version,
          isAnnotated
        }))
      )
      .filter((variant) => typeof library.open(variant.path) !== 'string')
  }
}
