import {apiDump, apiInventories} from './api.js'
import {check} from './check.js'
import {compare} from './compare.js'
import type {Subcommand} from './subcommand.js'

export const subcommands: ReadonlyMap<string, Subcommand> = new Map(
  Object.entries({
    check,
    compare,
    'api-dump': apiDump,
    'api-inventories': apiInventories
  })
)
