const wordCharacters = '\\p{L}\\p{N}_'
const outsideClass: Record<string, string> = {
  A: '^',
  Z: '$',
  w: `[${wordCharacters}]`,
  W: `[^${wordCharacters}]`
}

/** A regular expression in Python's spelling. `flags` are added to its own. A bad one throws. */
export function pythonRegExp(pattern: string, flags = ''): RegExp {
  const [inline = '', letters = ''] = /^\(\?([aimsu]+)\)/.exec(pattern) ?? []
  const all = new Set(`${letters.replace('a', '')}u${flags}`)
  try {
    return new RegExp(translate(pattern.slice(inline.length)), [...all].join(''))
  } catch (error) {
    throw new TypeError(`cannot read the pattern ${JSON.stringify(pattern)}`, {cause: error})
  }
}

function translate(source: string): string {
  let inClass = false
  return source.replace(/\\.|\(\?P<|\(\?P=\w+\)|\{(?:\d+,?|,\d)\d*\}|[[\]{}]/gsu, (piece) => {
    const character = piece.slice(1)
    if (piece[0] === '\\') {
      if (inClass && character === 'w') return wordCharacters
      // JavaScript refuses needless escapes, such as `\_`.
      if (/[^a-z\d]/i.test(character)) return `\\u{${character.codePointAt(0)?.toString(16)}}`
      return (!inClass && outsideClass[character]) || piece
    }
    if (piece[0] === '(') return piece === '(?P<' ? '(?<' : `\\k<${piece.slice(4, -1)}>`
    if (character) return piece.replace('{,', '{0,')
    if (piece !== (inClass ? ']' : '[')) return `\\${piece}`
    inClass = !inClass
    return piece
  })
}
