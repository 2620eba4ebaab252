import {isRecord} from '@pymd/util'
import {parse, TomlError} from 'smol-toml'
import type {ConfigDocument, SettingPath} from './document.js'
import {mapOf} from './key-order.js'
import {type Place, placeKey, placesOfToml} from './toml-places.js'

/** Dates are text, as they are in our YAML. */
export class TomlDocument implements ConfigDocument {
  readonly value: Record<string, unknown>
  readonly #places: Map<string, Place>

  constructor(readonly text: string) {
    const table = parseToml(text)
    this.#places = placesOfToml(text, (quoted) => String(parse(`key = ${quoted}`).key))
    this.value = this.#toPlain(table, []) as Record<string, unknown>
  }

  lineOf(path: SettingPath): number | undefined {
    return this.#places.get(placeKey(path))?.line
  }

  #toPlain(value: unknown, path: SettingPath): unknown {
    if (value instanceof Date) return value.toISOString()
    if (Array.isArray(value)) return value.map((item, at) => this.#toPlain(item, [...path, at]))
    if (!isRecord(value)) return value
    const orderOf = (key: string): number => this.#places.get(placeKey([...path, key]))?.order ?? 0
    const keys = Object.keys(value).sort((one, other) => orderOf(one) - orderOf(other))
    return mapOf(keys.map((key) => [key, this.#toPlain(value[key], [...path, key])]))
  }
}

function parseToml(text: string): unknown {
  try {
    return parse(text)
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const problem = error.message.replace(/^Invalid TOML document: |\n.*/gs, '')
    const {line} = error
    const message = `not valid TOML: ${problem} at line ${line}`
    throw Object.assign(new SyntaxError(message), {problem, line})
  }
}
