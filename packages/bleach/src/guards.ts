import type {Token} from 'parse5'
import type {BleachOptions} from './options.js'

/** Says whether a start tag, in lower case, has the values that its element must have. */
export type GuardTest = (tag: string, attributes: readonly Token.Attribute[]) => boolean

export function guardTest(guards: BleachOptions['guards'] = {}): GuardTest {
  const byTag = new Map(
    Object.entries(guards).map(([tag, guard]) => [tag.toLowerCase(), Object.entries(guard)])
  )
  return (tag, attributes) =>
    byTag.get(tag)?.every(([name, patterns]) => {
      const given = attributes.filter((other) => other.name.toLowerCase() === name.toLowerCase())
      const values = given.length > 0 ? given.map(({value}) => value) : ['']
      return values.every((value) => patterns.some((pattern) => fits(value, pattern)))
    }) ?? true
}

function fits(value: string, pattern: string): boolean {
  return pattern.endsWith('*') ? value.startsWith(pattern.slice(0, -1)) : value === pattern
}
