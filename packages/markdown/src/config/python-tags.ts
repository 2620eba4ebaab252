// The tags of MkDocs and of PyYAML. Nothing is imported or called.
import {isRecord} from '@pymd/util'
import {type Schema, Type} from 'js-yaml'
import {readScalar, typedSchema} from './scalars.js'

export type Environment = Readonly<Record<string, string | undefined>>

/** What the tags refer to. */
export interface TagContext {
  env: Environment
  configDir: string
  docsDir: string
}

const pythonTag =
  /^tag:yaml\.org,2002:python\/(?:name|module|object|(object\/apply|object\/new)):(.+)/

/** A Python object becomes its dotted name, a call `name(key=value)`, and `!relative` a path. */
export function pythonSchema(context: TagContext): Schema {
  function construct(data: unknown, tag = ''): unknown {
    if (tag === '!ENV') return readVariable(data, context.env)
    if (tag === '!relative') return relativePath(String(data ?? ''), context)
    const [, isCall, name] = pythonTag.exec(tag) ?? []
    if (!name) return data
    return isCall ? spellCall(name, data) : name
  }

  const kinds = ['scalar', 'sequence', 'mapping'] as const
  return typedSchema().extend(kinds.map((kind) => new Type('', {kind, multi: true, construct})))
}

/** `!ENV NAME`, or `!ENV [NAME, OTHER, default]`. */
function readVariable(data: unknown, env: Environment): unknown {
  const names: unknown[] = [data].flat()
  const fallback = names.length > 1 ? names.pop() : null
  const value = names.map((name) => env[String(name)]).find((found) => typeof found === 'string')
  return value === undefined ? fallback : readScalar(value)
}

function relativePath(value: string, {configDir, docsDir}: TagContext): string {
  if (value === '') return '$page_dir'
  const [, variable, rest = ''] = /^\$(config|docs)_dir(\/.*)?$/s.exec(value) ?? []
  if (variable) return (variable === 'docs' ? docsDir : configDir) + rest
  throw new TypeError(
    `\`!relative\` takes nothing, or a path that starts with $config_dir or $docs_dir, not ${JSON.stringify(value)}`
  )
}

/** The call of a Python function with the `kwds` of a map, as `name(key=value)`. */
export function spellCall(name: string, call: unknown): string {
  const keywords = isRecord(call) && isRecord(call.kwds) ? call.kwds : {}
  const spelled = Object.entries(keywords).map(([key, value]) => {
    const text = value === null ? 'none' : String(value)
    const quote = /^[\w.-]+$/.test(text) ? '' : text.includes('"') ? "'" : '"'
    return `${key}=${quote}${text}${quote}`
  })
  return `${name}(${spelled.join(',')})`
}
