import {apiDump, apiInventories} from './api.js'
import {check} from './check.js'
import type {Subcommand} from './subcommand.js'

export const subcommands: ReadonlyMap<string, Subcommand> = new Map(
  Object.entries({
    check,
    'api-dump': apiDump,
    'api-inventories': apiInventories
  })
)
