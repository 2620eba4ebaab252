import {basename, dirname, resolve} from 'node:path'
import {type SitePlugin, writeOutput} from '@pymd/site'

/** Loads the site, with this plugin in the place of `mkdocstrings`. */
export type Load = (plugin: () => SitePlugin) => Promise<unknown>

/** A line of a command's report. */
export interface Outcome {
  isFailure: boolean
  text: string
}

/** Write a file whose path starts at the folder of the configuration. */
export function save(configPath: string, path: string, bytes: Uint8Array): Promise<void> {
  const absolute = resolve(dirname(configPath), path)
  return writeOutput(dirname(absolute), {outputPath: basename(absolute), bytes})
}
