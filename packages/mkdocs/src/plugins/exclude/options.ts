import {type PluginOptions, pythonRegExp, wildcardsToRegExp} from '@pymd/site'
import {reasonOf} from '../../messages.js'

/** The patterns of `glob` and `regex`, for a path below `docs_dir`. Both are empty by default. */
export function readOptions(options: PluginOptions): RegExp[] {
  options.allow(['glob', 'regex'])
  const read = (key: string, toRegExp: (pattern: string) => RegExp): RegExp[] => {
    const patterns = options.texts(key) ?? []
    try {
      return patterns.map(toRegExp)
    } catch (error) {
      return options.refuse(key, `a list of valid patterns (${reasonOf(error)})`)
    }
  }
  // Python's `match` looks only at the start of a text, as a sticky pattern does.
  return [...read('glob', wildcardsToRegExp), ...read('regex', (text) => pythonRegExp(text, 'y'))]
}
