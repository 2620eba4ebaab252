import type {PluginContext} from '@pymd/site'

export type Settings = ReturnType<typeof readOptions>

export function readOptions({options, config}: PluginContext) {
  options.allow(['enabled_if_env', 'modify_md', 'as_datetime'])
  const variable = options.text('enabled_if_env')
  return {
    isOn: !variable || config.env[variable] === '1',
    editsPages: options.flag('modify_md') ?? true,
    /** Whether pages may call `strftime` on the date. */
    isDatetime: options.flag('as_datetime') ?? false
  }
}
