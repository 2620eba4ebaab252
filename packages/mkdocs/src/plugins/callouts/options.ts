import type {PluginOptions} from '@pymd/site'

export type Settings = ReturnType<typeof readOptions>

export function readOptions(options: PluginOptions) {
  options.allow(['aliases', 'breakless_lists'])
  return {
    aliases: options.flag('aliases') ?? true,
    breaklessLists: options.flag('breakless_lists') ?? true
  }
}
