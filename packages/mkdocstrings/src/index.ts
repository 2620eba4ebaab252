/// <reference types="node" />
// The build replaces this file's output by a bundle that starts faster.
export * from './library.js'
export {default} from './library.js'
