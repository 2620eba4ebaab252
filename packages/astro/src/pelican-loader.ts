export * from './pelican/index.js'
