// `markdown_extensions`, with MkDocs' checks.
import {describeValue, isRecord} from '@pymd/util'
import type {Config} from '../options/spelling.js'
import type {ConfigDocument, SettingPath} from './document.js'
import {noBreakSpaceError} from './yaml.js'

export interface Listed {
  /** As the file spells it. */
  name: string
  config: Config
  path: SettingPath
}

export const extensionsPath: SettingPath = ['markdown_extensions']

const tooFarLeft = (name: unknown): string => `if it is an option of \`${name}\`, indent it further`

/** The extensions of a map, or of a list of names and of maps with one name. */
export function listExtensions(
  value: unknown,
  path: SettingPath,
  document?: ConfigDocument
): Listed[] {
  if (isRecord(value)) return listMap(value, path)
  if (value === null || value === undefined) return []
  if (!Array.isArray(value)) return refuseItem(value, path)

  return value.flatMap((item: unknown, index) => {
    const at = [...path, index]
    if (item === null) return []
    if (typeof item === 'string') return [checked({name: item, config: {}, path: at})]
    if (!isRecord(item)) return refuseItem(item, at)
    const [name, second] = Object.keys(item)
    if (second === undefined) return listMap(item, at)
    return refuse(`\`${second}\` stands beside \`${name}\``, [...at, second], tooFarLeft(name))
  })

  function listMap(map: Config, parent: SettingPath): Listed[] {
    return Object.entries(map).map(([name, config], index, entries) => {
      const at = [...parent, name]
      // As in Python, `false`, `''` and `[]` say that there are none.
      const isEmpty = !config || (Array.isArray(config) && config.length === 0)
      if (isEmpty || isRecord(config)) return checked({name, config: {...(config || {})}, path: at})
      const previous = entries[index - 1]
      return refuse(
        `the options of extension \`${name}\` must be a map, not ${describeValue(config)}`,
        at,
        previous?.[1] === null ? tooFarLeft(previous[0]) : undefined
      )
    })
  }

  function checked(listed: Listed): Listed {
    const odd = [listed.name, ...Object.keys(listed.config)].find((key) => key.includes('\u00A0'))
    if (odd === undefined) return listed
    const at = odd === listed.name ? listed.path : [...listed.path, odd]
    return refuse(`\`${odd}\` has a no-break space (U+00A0)`, at)
  }

  function refuseItem(item: unknown, at: SettingPath): never {
    return refuse(
      `\`markdown_extensions\` must be a list or a map of extensions, but has ${describeValue(item)}`,
      at
    )
  }

  function refuse(problem: string, at: SettingPath, advice?: string): never {
    const line = document?.lineOf(at)
    const where = line ? ` at line ${line}` : ''
    const cause = problem.includes('\u00A0') && noBreakSpaceError(document?.text ?? '')
    throw cause || new TypeError(problem + where + (advice ? `; ${advice}` : ''))
  }
}
