// Python functions that a configuration names, such as `pymdownx.slugs.slugify(case=lower)`.
import {type About, isRecord, type PythonFunctions} from '@pymd/util'
import {parseKeywords} from './names.js'
import {type Config, camelCase, renameOptions} from './spelling.js'

/** Hears of a function that we do not have. */
export type OnUnknown = (option: string, name: string) => void

const call = /^(\w+(?:[.:]\w+)*)(?:\((.*)\))?$/s

/**
 * An extension's options with JSON forms for the functions that they name, in either spelling.
 * Another function is left out, and so is an item of a list that names one.
 */
export function resolveFunctions(config: Config, about: About, onUnknown: OnUnknown): Config {
  const {functions = {}, nested = []} = about
  return resolveAll(config, '').result

  function resolveAll(options: Config, prefix: string): {result: Config; isWhole: boolean} {
    const entries = Object.entries(options).flatMap(([option, value]) => {
      const resolved = resolveOne(option, prefix + camelCase(option), value)
      return resolved === undefined && value !== undefined ? [] : [[option, resolved]]
    })
    return {
      result: Object.fromEntries(entries),
      isWhole: entries.length === Object.keys(options).length
    }
  }

  function resolveOne(option: string, path: string, value: unknown): unknown {
    if (nested.includes(path)) {
      if (isRecord(value)) return resolveAll(value, `${path}.`).result
      if (!Array.isArray(value)) return value
      return value.flatMap((item: unknown) => {
        if (!isRecord(item)) return [item]
        const {result, isWhole} = resolveAll(item, `${path}.`)
        return isWhole ? [result] : []
      })
    }

    const known = Object.hasOwn(functions, path) ? functions[path] : undefined
    if (!known || typeof value !== 'string') return value
    const form = jsonForm(known, value)
    if (form !== undefined) return form
    if (!/^\w+[.:]\w/.test(value)) return value
    onUnknown(option, value)
    return undefined
  }
}

function jsonForm(known: PythonFunctions, value: string): unknown {
  const [, given = '', inside = ''] = call.exec(value) ?? []
  const name = given.replace(':', '.')
  // Python-Markdown's own functions also go by their short names.
  const [, form] =
    Object.entries(known).find(
      ([dotted]) => dotted === name || dotted.replace(/^markdown\.extensions\.\w+\./, '') === name
    ) ?? []
  if (typeof form !== 'function') return form

  const keywords = parseKeywords(inside)
  if (!keywords) return undefined
  const entries = Object.entries(renameOptions(name, keywords))
  return form(Object.fromEntries(entries.map(([key, text]) => [key, keywordValue(String(text))])))
}

function keywordValue(text: string): string | boolean {
  return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text
}

export function unknownFunctionWarning(extension: string, option: string, name: string): string {
  return `Option \`${option}\` of \`${extension}\` is the Python function \`${name}\`; the default is used instead`
}
