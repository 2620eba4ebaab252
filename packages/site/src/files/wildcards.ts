import {escapeRegExp} from '@pymd/util'

/** A pattern of Python's `fnmatch`, such as `*.sw[op]`. Its `*` matches slashes too. */
export function wildcardsToRegExp(pattern: string): RegExp {
  const source = pattern.replace(
    /\[(!?)([^\]]+)\]|\*+|./gs,
    (piece, not: string, members?: string) => {
      if (members) return `[${not && '^'}${members.replace(/[\\^]/g, '\\$&')}]`
      return piece[0] === '*' ? '.*' : piece === '?' ? '.' : escapeRegExp(piece)
    }
  )
  return new RegExp(`^${source}$`, 's')
}
