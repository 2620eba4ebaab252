// The build replaces this file's output by a bundle that starts faster in Node.
export * from './library.js'
