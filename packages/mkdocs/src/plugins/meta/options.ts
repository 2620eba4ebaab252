import type {PluginOptions} from '@pymd/site'

export function readOptions(options: PluginOptions): {fileName: string} {
  options.allow(['meta_file'])
  return {fileName: options.text('meta_file') ?? '.meta.yml'}
}
