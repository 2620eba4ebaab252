// Python's regular expressions, as settings spell them.
import {pythonRegExp} from '@pymd/site'

/** `flags` are added to those that the pattern has. */
export function toRegExp(pattern: string | RegExp, flags: string): RegExp {
  if (pattern instanceof RegExp)
    return new RegExp(pattern, [...new Set(pattern.flags + flags)].join(''))
  try {
    return pythonRegExp(pattern, flags)
  } catch (error) {
    throw new TypeError(`loadBlog: ${(error as Error).message}; give it as a RegExp`, {
      cause: error
    })
  }
}

/** `re.sub`'s `\1` and `\g<name>` for `String#replace`. */
export function toReplacement(replacement: string): string {
  return replacement.replace(/\$|\\(\d+)|\\g<(\w+)>/g, (_, number, name) => {
    const group = number ?? name
    if (group === undefined) return '$$'
    return /^\d/.test(group) ? `$${group.padStart(2, '0')}` : `$<${group}>`
  })
}
