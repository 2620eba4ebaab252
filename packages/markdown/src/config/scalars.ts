// What plain scalars mean to PyYAML, which follows YAML 1.1. Dates stay text, as JSON has none.
import {FAILSAFE_SCHEMA, type Schema, Type} from 'js-yaml'

type Kind = [name: string, pattern: RegExp, read: (text: string) => unknown]

const kinds: Kind[] = [
  ['null', /^(?:|~|null|Null|NULL)$/, () => null],
  [
    'bool',
    casesOf('true', 'yes', 'on', 'false', 'no', 'off'),
    (text) => /^(?:[ty]|on)/i.test(text)
  ],
  ['int', /^[+-]?(?:0(?:b[01_]+|x[\da-fA-F_]+|[0-7_]*)|[1-9][\d_]*(?::[0-5]?\d)*)$/, toNumber],
  [
    'float',
    /^(?:(?:[+-]?\d[\d_]*\.|\.\d)[\d_]*(?:[eE][+-]\d+)?|[+-]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|[+-]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/,
    toNumber
  ]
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
  const kind = kinds.find(([, pattern]) => pattern.test(text))
  return kind ? kind[2](text) : text
}

function schemaOf(construct: (text: string, read: Kind[2]) => unknown): Schema {
  const tag = (name: string): string => `tag:yaml.org,2002:${name}`
  const implicit = kinds.map(
    ([name, pattern, read]) =>
      new Type(tag(name), {
        kind: 'scalar',
        resolve: (text: string | null) => pattern.test(text ?? ''),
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

/** Matches `word`, `Word` and `WORD`. */
function casesOf(...words: string[]): RegExp {
  const all = words.flatMap((word) => [
    word,
    word.charAt(0).toUpperCase() + word.slice(1),
    word.toUpperCase()
  ])
  return new RegExp(`^(?:${all.join('|')})$`)
}

function toNumber(text: string): number {
  const digits = text
    .replace(/^[+-]|_/g, '')
    .replace(/^0(?=\d+$)/, '0o')
    .replace(/^\.inf/i, 'Infinity')
  // `1:30` counts in sixties.
  const size = digits.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)
  return text.startsWith('-') ? -size : size
}
