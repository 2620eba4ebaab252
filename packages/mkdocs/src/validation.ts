import {isRecord} from '@pymd/util'
import type {Level} from './messages.js'

const defaults = {
  nav: {omitted_files: 'info', not_found: 'warn', absolute_links: 'info'},
  links: {not_found: 'warn', absolute_links: 'info', unrecognized_links: 'info', anchors: 'info'}
} as const

type Group = keyof typeof defaults

/** How loudly each kind of problem is reported. */
export type Validation<Name extends Group> = {
  [Kind in keyof (typeof defaults)[Name]]: Kind extends 'absolute_links'
    ? Level | 'relative_to_docs'
    : Level
}

/** One group of the setting `validation`. A kind at the top applies to both groups. */
export function validationOf<Name extends Group>(
  settings: Record<string, unknown>,
  name: Name,
  refuse?: (path: string[], expected: string, value: unknown) => never
): Validation<Name> {
  const mapOf = (value: unknown, path: string[]): Record<string, unknown> =>
    isRecord(value) ? value : value && refuse ? refuse(path, 'a map', value) : {}
  const top = mapOf(settings.validation, ['validation'])
  const own = mapOf(top[name], ['validation', name])
  const entries = Object.entries(defaults[name]).map(([kind, fallback]) => {
    const level = own[kind] ?? top[kind] ?? fallback
    const levels = ['warn', 'info', 'ignore']
    if (kind === 'absolute_links') levels.push('relative_to_docs')
    if (!levels.includes(level as string))
      refuse?.(['validation', ...(kind in own ? [name] : []), kind], levels.join(' or '), level)
    return [kind, level]
  })
  return Object.fromEntries(entries)
}
