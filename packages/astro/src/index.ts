export type {PymdData, TocToken} from '@pymd/markdown'
export {pymd, pymd as default} from './integration.js'
export {type MetaOptions, withMeta} from './loader.js'
export type {Options} from './options.js'
