import {type Check, is, type Optional, type Schema} from '@pymd/util'
import {type FileSettings, fileSchema} from './includer.js'

export interface Settings extends FileSettings {
  /** Where the names of files start (default: `'.'`). */
  basePath: string
  /** With `false`, nothing is included (default: `true`). */
  allowLocal: boolean
  /** Whether a directive that fails is left out (default: `true`). */
  truncateOnFailure: boolean
  /** Whether included files include others. With `null`, only those of `{!+ file !}` do. */
  recursLocal: boolean | null
  /** Whether the names in an included file start at its folder (default: `false`). */
  recursiveRelativePath: boolean
  /** Whether a file that closes a circle is put in as it stands (default: `false`). */
  allowCircularInclusion: boolean
  /** The lines between two ranges (default: two empty ones). */
  lineSliceSeparator: readonly string[]
  /** These three are regular expressions. The other parts of the syntax are single characters. */
  syntaxLeft: string
  syntaxRight: string
  syntaxDelim: string
  syntaxRecursOn: string
  syntaxRecursOff: string
  syntaxApplyIndent: string
}

/** The original's options for downloads and for its cache, which have no effect. */
type Unused = Record<
  | 'allowRemote'
  | 'contentCacheLocal'
  | 'contentCacheRemote'
  | 'contentCacheCleanLocal'
  | 'contentCacheCleanRemote',
  boolean
> & {recursRemote: boolean | null}

export type Options = Optional<Settings & Unused>

export const defaults: Settings = {
  basePath: '.',
  allowLocal: true,
  truncateOnFailure: true,
  recursLocal: true,
  recursiveRelativePath: false,
  allowCircularInclusion: false,
  lineSliceSeparator: ['', ''],
  syntaxLeft: '\\{!',
  syntaxRight: '!\\}',
  syntaxDelim: '\\|',
  syntaxRecursOn: '+',
  syntaxRecursOff: '-',
  syntaxApplyIndent: '>'
}

const pattern: Check = {
  accepts: 'a regular expression that does not match an empty text',
  test(value) {
    try {
      return typeof value === 'string' && !new RegExp(value).test('')
    } catch {
      return false
    }
  }
}
const character: Check = {
  accepts: 'one character',
  test: (value) => typeof value === 'string' && /^\\?.$/.test(value)
}

export const schema: Schema<Options> = {
  basePath: is.string,
  ...fileSchema,
  allowLocal: is.boolean,
  allowRemote: is.boolean,
  truncateOnFailure: is.boolean,
  recursLocal: is.oneOf(true, false, null),
  recursRemote: is.oneOf(true, false, null),
  recursiveRelativePath: is.boolean,
  allowCircularInclusion: is.boolean,
  lineSliceSeparator: is.listOf(is.string),
  syntaxLeft: pattern,
  syntaxRight: pattern,
  syntaxDelim: pattern,
  syntaxRecursOn: character,
  syntaxRecursOff: character,
  syntaxApplyIndent: character,
  contentCacheLocal: is.boolean,
  contentCacheRemote: is.boolean,
  contentCacheCleanLocal: is.boolean,
  contentCacheCleanRemote: is.boolean
}
