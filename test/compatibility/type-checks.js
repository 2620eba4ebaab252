const helpers = `
type Holds<Check extends true> = Check
type Fits<From, To> = [From] extends [To] ? true : false
type KeepsKeys<Old, New> = Fits<keyof Old, keyof New>
/** A type that programs pass in may widen, and one that they read may gain members. */
type Compatible<Old, New> = KeepsKeys<Old, New> extends true
  ? Fits<Old, New> extends true ? true : Fits<New, Old>
  : false
`

/** A TypeScript program that compiles only if today's types serve the programs of a release. */
export function typeChecks(packages, declarations) {
  const lines = Object.entries(packages).flatMap(([name, listing], index) => {
    const [old, now] = [`old${index}`, `now${index}`]
    const values = listing.values
      // This list grows by design, and is checked as a value.
      .filter((value) => value !== 'extensionNames')
      .map((value) => `;((): typeof ${old}.${value} => ${now}.${value})() // ${name}`)
    const types = listing.types.map((type) => {
      const parameters = parametersOf(type, name, declarations)
      const pair = `${old}.${type}${parameters}, ${now}.${type}${parameters}`
      const widens = /Options$|^Limits$/.test(type) ? ` | Fits<${pair}>` : ''
      return `{type _ = Holds<Compatible<${pair}>${widens}>} // ${name}`
    })
    const augmented = listing.augmented.map((entry) => {
      const [module, released, target, holder] = entry.split(' ')
      const before = `import('${module}').${released}`
      return `{type _ = Holds<Compatible<${before}, Pick<import('${target}').${holder}, keyof ${before}>>>}`
    })
    return [
      `import * as ${old} from 'released/${name}/index'`,
      `import * as ${now} from '${name}'`,
      ...values,
      ...types,
      ...augmented
    ]
  })
  return helpers + lines.join('\n')
}

/** One argument for a generic type. All of ours need no more. */
function parametersOf(type, name, declarations) {
  const own = declarations
    .split(/^(?=declare module )/m)
    .filter((module) => module.startsWith(`declare module 'released/${name}/`))
    .join('')
  const isDeclared = (text, end) => new RegExp(`export (?:type|interface) ${type}${end}`).test(text)
  // A package may pass on a type of another's.
  return isDeclared(isDeclared(own, '\\b') ? own : declarations, '<') ? '<{a: string}>' : ''
}
