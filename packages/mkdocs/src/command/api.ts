import type {Load, Outcome} from '@pymd/mkdocstrings'
import {printable} from '@pymd/util'
import {loadSite} from '../load-site.js'
import type {Call, Subcommand} from './subcommand.js'
import {print} from './terminal.js'

export const apiDump: Subcommand = {
  summary: 'Write the file from which API pages are built where there is no Python.',
  run: async (call) => report((await import('@pymd/mkdocstrings')).writeDump, call)
}

export const apiInventories: Subcommand = {
  summary: "Download the other projects' inventories that API pages link to.",
  run: async (call) => report((await import('@pymd/mkdocstrings')).downloadInventories, call)
}

async function report(
  command: (load: Load) => Promise<Outcome[]>,
  {config, options}: Call
): Promise<boolean> {
  const outcomes = await command((plugin) =>
    loadSite(config, {...options, plugins: [plugin, ...(options.plugins ?? [])]})
  )
  await print(
    outcomes
      .map(({isFailure, text}) => `${isFailure ? 'error: ' : ''}${printable(text)}\n`)
      .join('')
  )
  return !outcomes.some(({isFailure}) => isFailure)
}
