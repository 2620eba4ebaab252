import type {StarlightOptions} from './types.js'

/** Whether the user gave Starlight the plugin of this name. */
export function hasPlugin({plugins = []}: StarlightOptions, name: string): boolean {
  return plugins.some((plugin) => 'name' in plugin && plugin.name === name)
}
