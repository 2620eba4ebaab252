import type {ParseArgsConfig} from 'node:util'
import type {LoadOptions} from '../types.js'

/** One of the commands of `pymd-mkdocs`. Each has a file, and a line in `subcommands.ts`. */
export interface Subcommand {
  /** What it does, as one sentence. */
  summary: string
  /** What it needs before the configuration, such as `['FOLDER']`. */
  operands?: string[]
  /** Whether the operands are all that it takes. */
  takesNoConfig?: true
  flags?: ParseArgsConfig['options']
  /** The lines of `--help` about its flags. */
  help?: string
  /** `false` makes the exit status 1. */
  run(call: Call): Promise<boolean>
}

export interface Call {
  /** The path of the configuration, or of its folder. */
  config: string
  operands: string[]
  flags: Record<string, unknown>
  /** What the module of `--options` exports, for `loadSite`. */
  options: LoadOptions
}

/** A wrong command line, which makes the exit status 2. */
export class UsageError extends Error {}
