// What plain scalars mean to PyYAML, which follows YAML 1.1. Dates stay text, as JSON has none.
import {FAILSAFE_SCHEMA, type Schema, Type} from 'js-yaml'
import {readFloat, readInteger} from './numbers.js'

/** `read` gives `undefined` for a text that is not of this kind. */
type Kind = [name: string, read: (text: string) => unknown]

const nulls = new Set(['', '~', ...casesOf('null')])
const booleans = new Map([
  ...casesOf('true', 'yes', 'on').map((word) => [word, true] as const),
  ...casesOf('false', 'no', 'off').map((word) => [word, false] as const)
])

const kinds: Kind[] = [
  ['null', (text) => (nulls.has(text) ? null : undefined)],
  ['bool', (text) => booleans.get(text)],
  ['int', readInteger],
  ['float', readFloat]
]

// Made at first use, so that importing this file does not load js-yaml.
const schemas: {typed?: Schema; text?: Schema} = {}

/** Gives each scalar its type. */
export function typedSchema(): Schema {
  schemas.typed ??= schemaOf((text, read) => read(text))
  return schemas.typed
}

/** Leaves each scalar as it was typed, so that `1.10` is not `1.1`. */
export function textSchema(): Schema {
  schemas.text ??= schemaOf((text) => text)
  return schemas.text
}

/** The value of an unquoted text. */
export function readScalar(text: string): unknown {
  const kind = kinds.find(([, read]) => read(text) !== undefined)
  return kind ? kind[1](text) : text
}

function schemaOf(construct: (text: string, read: Kind[1]) => unknown): Schema {
  const tag = (name: string): string => `tag:yaml.org,2002:${name}`
  const implicit = kinds.map(
    ([name, read]) =>
      new Type(tag(name), {
        kind: 'scalar',
        resolve: (text: string | null) => read(text ?? '') !== undefined,
        construct: (text: string | null) => construct(text ?? '', read)
      })
  )
  return FAILSAFE_SCHEMA.extend({
    implicit: [
      ...implicit,
      new Type(tag('merge'), {kind: 'scalar', resolve: (text) => text === '<<'})
    ],
    explicit: [
      ...['binary', 'timestamp'].map((name) => new Type(tag(name), {kind: 'scalar'})),
      ...['omap', 'pairs'].map((name) => new Type(tag(name), {kind: 'sequence'})),
      new Type(tag('set'), {kind: 'mapping'})
    ]
  })
}

/** `word`, `Word` and `WORD`. */
function casesOf(...words: string[]): string[] {
  return words.flatMap((word) => [
    word,
    word.charAt(0).toUpperCase() + word.slice(1),
    word.toUpperCase()
  ])
}
