// Python's regular expressions, as settings spell them.

const wordCharacters = '\\p{L}\\p{N}_'
const outsideClass: Record<string, string> = {
  A: '^',
  Z: '$',
  w: `[${wordCharacters}]`,
  W: `[^${wordCharacters}]`
}

/** `flags` are added to those that the pattern has. */
export function toRegExp(pattern: string | RegExp, flags: string): RegExp {
  const withFlags = (own: string): string => [...new Set(own + flags)].join('')
  if (pattern instanceof RegExp) return new RegExp(pattern, withFlags(pattern.flags))

  const [inline = '', letters = ''] = /^\(\?([aimsu]+)\)/.exec(pattern) ?? []
  try {
    const source = translate(pattern.slice(inline.length))
    return new RegExp(source, withFlags(`${letters.replace('a', '')}u`))
  } catch (error) {
    throw new TypeError(
      `loadBlog: cannot read the pattern ${JSON.stringify(pattern)}; give it as a RegExp`,
      {cause: error}
    )
  }
}

function translate(source: string): string {
  let inClass = false
  return source.replace(/\\.|\(\?P<|\(\?P=\w+\)|\{\d+,?\d*\}|[[\]{}]/gsu, (piece) => {
    const character = piece.slice(1)
    if (piece[0] === '\\') {
      if (inClass && character === 'w') return wordCharacters
      // JavaScript refuses needless escapes, such as `\_`.
      if (/[^a-z\d]/i.test(character)) return `\\u{${character.codePointAt(0)?.toString(16)}}`
      return (!inClass && outsideClass[character]) || piece
    }
    if (piece[0] === '(') return piece === '(?P<' ? '(?<' : `\\k<${piece.slice(4, -1)}>`
    if (character) return piece
    if (piece !== (inClass ? ']' : '[')) return `\\${piece}`
    inClass = !inClass
    return piece
  })
}

/** `re.sub`'s `\1` and `\g<name>` for `String#replace`. */
export function toReplacement(replacement: string): string {
  return replacement.replace(/\$|\\(\d+)|\\g<(\w+)>/g, (_, number, name) => {
    const group = number ?? name
    if (group === undefined) return '$$'
    return /^\d/.test(group) ? `$${group.padStart(2, '0')}` : `$<${group}>`
  })
}
