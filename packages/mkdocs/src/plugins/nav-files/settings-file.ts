// What the plugins share that read the navigation from files in `docs_dir`.
import type {PluginContext} from '@pymd/site'
import {describeValue, isRecord} from '@pymd/util'
import {reasonOf} from '../../messages.js'
import {type Place, placeIn} from './targets.js'

/** The values of a YAML map. One of the wrong type throws an error that says what is wanted. */
export class Fields {
  constructor(private readonly values: Record<string, unknown>) {}

  static of(value: unknown, what: string): Fields {
    if (value === null || value === undefined || isRecord(value)) return new Fields(value ?? {})
    throw new TypeError(`${what} must be a map, not ${describeValue(value)}`)
  }

  get(key: string): unknown {
    return (Object.hasOwn(this.values, key) ? this.values[key] : undefined) ?? undefined
  }

  flag(key: string): boolean | undefined {
    return this.#checked(key, 'true or false', (value) => typeof value === 'boolean')
  }

  text(key: string): string | undefined {
    return this.#checked(key, 'a string', (value) => typeof value === 'string')
  }

  list(key: string): unknown[] | undefined {
    return this.#checked(key, 'a list', Array.isArray)
  }

  choice<Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
    const expected = choices.map((choice) => `\`${choice}\``).join(' or ')
    return this.#checked(key, expected, (value): value is Choice =>
      choices.includes(value as Choice)
    )
  }

  #checked<Value>(
    key: string,
    expected: string,
    test: (value: unknown) => value is Value
  ): Value | undefined {
    const value = this.get(key)
    if (value === undefined || test(value)) return value
    throw new TypeError(`\`${key}\` must be ${expected}, not ${describeValue(value)}`)
  }
}

/** Read a folder's settings. A file with a mistake is reported, and gives nothing. */
export function readSettingsFile<Settings>(
  file: string,
  context: PluginContext,
  read: (fields: Fields) => Settings
): Settings | undefined {
  try {
    return read(Fields.of(context.readYaml(file), 'it'))
  } catch (error) {
    // Our own errors name the setting, or the title of the entry, that is wrong.
    const reason = error instanceof TypeError ? error.message : ''
    const [, key] = /the title `(.+)`$/.exec(reason) ?? /^[^`]*`(\w+)`/.exec(reason) ?? []
    reportInvalid(error, key ? placeIn(file, key, context) : {file}, context)
    return undefined
  }
}

export function reportInvalid(error: unknown, place: Place, {report}: PluginContext): void {
  const {line, problem = reasonOf(error)} = error as {line?: number; problem?: string}
  const reason = `The file is left out: ${problem}`
  report({ruleId: 'invalid-nav-file', reason, loss: 'navigation', line, ...place})
}

/** Without the fields that are `undefined`, so that the rest can be spread over defaults. */
export function given<Fields extends object>(
  fields: Fields
): {[Key in keyof Fields]?: Fields[Key] & {}} {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as ReturnType<typeof given<Fields>>
}
