import {type Attribute, decodeReferences, isRecord} from '@pymd/util'
import type * as Yaml from 'yaml'
import type {BlockKind, GivenBlock} from './kind.js'
import loader from './load-yaml.cjs'
import {isIdentifier} from './selector.js'

/** PyYAML's booleans are those of YAML 1.1 without `y` and `n`. */
const boolean: Yaml.ScalarTag = {
  tag: 'tag:yaml.org,2002:bool',
  default: true,
  test: /^(?:[Tt]rue|TRUE|[Yy]es|YES|[Oo]n|ON|[Ff]alse|FALSE|[Nn]o|NO|[Oo]ff|OFF)$/,
  resolve: (text) => /^(?:t|y|on)/i.test(text)
}

/** Real options have a few entries. The library recurses, and can abort Node when they nest. */
const maxIndicators = 200

/** A block's options, if they are valid YAML and fit its kind. */
export function readOptions(
  yaml: string,
  kind: BlockKind
): Omit<GivenBlock, 'argument'> | undefined {
  const given = yaml ? parseYaml(yaml) : {}
  if (!isRecord(given)) return undefined

  const {attrs = {}, ...options} = given
  const checks = new Map(Object.entries(kind.options ?? {}))
  const attributes = toAttributes(attrs)
  const fits = Object.entries(options).every(([name, value]) => checks.get(name)?.test(value))
  return attributes && fits ? {options, attributes} : undefined
}

function parseYaml(text: string): unknown {
  const {Lexer, parse} = (loader as {loadYaml(): typeof Yaml}).loadYaml()
  const indicators = [...new Lexer().lex(text)].filter((token) => /^[[{:?-]$/.test(token))
  if (indicators.length > maxIndicators) return undefined
  try {
    const value: unknown = parse(text, {
      version: '1.1',
      uniqueKeys: false,
      logLevel: 'error',
      customTags: (tags) => [
        ...tags.filter((tag) => typeof tag === 'string' || tag.tag !== boolean.tag),
        boolean
      ]
    })
    return value ?? {}
  } catch {
    return undefined
  }
}

function toAttributes(attrs: unknown): Attribute[] | undefined {
  if (!isRecord(attrs)) return undefined
  const attributes: Attribute[] = []
  for (const [given, value] of Object.entries(attrs)) {
    if (!isIdentifier.test(given) || typeof value !== 'string') return undefined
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
