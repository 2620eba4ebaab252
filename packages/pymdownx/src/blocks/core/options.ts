import {type Attribute, decodeReferences, isRecord} from '@pymd/util'
import type * as Yaml from 'js-yaml'
import type {BlockKind, GivenBlock} from './kind.js'
import loader from './load-yaml.cjs'
import {isIdentifier} from './selector.js'

/** What PyYAML reads as a boolean, beside `true` and `false`. */
const booleanWords: Yaml.TypeConstructorOptions = {
  kind: 'scalar',
  resolve: (value) => /^(?:[Yy]es|YES|[Oo]n|ON|[Nn]o|NO|[Oo]ff|OFF)$/.test(value),
  construct: (value) => /^(?:yes|on)$/i.test(value)
}

let schema: Yaml.Schema | undefined

/** A block's options, if they are valid YAML and fit its kind. */
export function readOptions(
  yaml: string,
  kind: BlockKind
): Omit<GivenBlock, 'argument'> | undefined {
  const given = yaml ? parseYaml(yaml) : {}
  if (!isRecord(given)) return undefined

  const {attrs = {}, ...options} = given
  const checks = new Map(Object.entries(kind.options ?? {}))
  const attributes = toAttributes(attrs, 2 * yaml.length)
  const fits = Object.entries(options).every(([name, value]) => checks.get(name)?.test(value))
  return attributes && fits ? {options, attributes} : undefined
}

function parseYaml(text: string): unknown {
  const {CORE_SCHEMA, load, Type} = (loader as {loadYaml(): typeof Yaml}).loadYaml()
  schema ??= CORE_SCHEMA.extend({implicit: [new Type('!boolean', booleanWords)]})
  try {
    // With `json`, the last of two equal keys wins.
    return load(text, {schema, json: true}) ?? {}
  } catch {
    return undefined
  }
}

/** Only aliases can make the values longer than `maxLength`, and those without bound. */
function toAttributes(attrs: unknown, maxLength: number): Attribute[] | undefined {
  if (!isRecord(attrs)) return undefined
  const attributes: Attribute[] = []
  let length = 0
  for (const [given, value] of Object.entries(attrs)) {
    if (!isIdentifier.test(given) || typeof value !== 'string') return undefined
    length += value.length
    if (length > maxLength) return undefined
    const name = given.toLowerCase()
    if (name === 'class') {
      for (const word of value.match(/[^ ]+/g) ?? []) attributes.push(['.', word.trim()])
    } else {
      attributes.push([name, decodeReferences(value, 'attribute')])
    }
  }
  const isValid = ([name, value]: Attribute): boolean =>
    (name !== '.' && name !== 'id') || isIdentifier.test(value)
  return attributes.every(isValid) ? attributes : undefined
}
