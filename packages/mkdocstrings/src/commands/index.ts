// What `pymd-mkdocs api-dump` and `pymd-mkdocs api-inventories` do.
export {writeDump} from './dump.js'
export {downloadInventories} from './inventories.js'
export type {Load, Outcome} from './outcome.js'
