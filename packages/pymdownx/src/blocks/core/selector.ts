import {type Attribute, type Check, decodeReferences, matchAt} from '@pymd/util'

/** As in CSS. */
const name = String.raw`(?:-?[A-Za-z_\u00a0-\uffff]|--)[\w\u00a0-\uffff-]*`
const quoted = String.raw`"((?:[^\\"]|\\.)*)"|'((?:[^\\']|\\.)*)'`

const identifier = new RegExp(name, 'y')
const shorthand = new RegExp(`([#.])(${name})`, 'y')
const pair = new RegExp(`[ \t]*(${name})(?:[ \t]*=[ \t]*(?:${quoted}|(${name})))?`, 'y')
const closingBracket = /[ \t]*\]/y

/** The identifier that a text starts with, or an empty string. */
export function leadingIdentifier(text: string): string {
  return matchAt(identifier, text, 0)?.[0] ?? ''
}

export const isIdentifier: Check = {
  accepts: 'a CSS identifier',
  test: (value) => typeof value === 'string' && value !== '' && leadingIdentifier(value) === value
}

/** Read `#id.class[name=value flag]`. Classes come last, sorted as in the reference. */
export function parseSelector(text: string): Attribute[] | undefined {
  const attributes: Attribute[] = []
  const classes: string[] = []
  let hasId = false
  let index = 0

  while (index < text.length) {
    if (text[index] === '[') {
      if (!readBrackets()) return undefined
      continue
    }
    const [whole, sign, value = ''] = matchAt(shorthand, text, index) ?? []
    if (!whole || (sign === '#' && hasId)) return undefined
    if (sign === '.') classes.push(value)
    else attributes.push(['id', value])
    hasId ||= sign === '#'
    index += whole.length
  }
  return [...attributes, ...classes.sort().map((value): Attribute => ['.', value])]

  function readBrackets(): boolean {
    const start = ++index
    for (let match = matchAt(pair, text, index); match; match = matchAt(pair, text, index)) {
      index += match[0].length
      const key = (match[1] as string).toLowerCase()
      const value = match[2] ?? match[3] ?? match[4]
      if (key !== 'class') attributes.push([key, decodeReferences(value ?? key, 'attribute')])
      else for (const word of value?.match(/[^ ]+/g) ?? []) classes.push(word)
    }
    if (index === start || !matchAt(closingBracket, text, index)) return false
    index = closingBracket.lastIndex
    return true
  }
}
