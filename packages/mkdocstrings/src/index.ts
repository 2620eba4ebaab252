/// <reference types="node" />
export {autorefs} from './autorefs.js'
export type {ApiElement, ApiText} from './nodes.js'
export type {Options} from './options/settings.js'
export {mkdocstrings, mkdocstrings as default} from './plugin.js'
