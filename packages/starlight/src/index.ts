export {mkdocsLoader} from '@pymd/astro'
export {mkdocs, mkdocs as default, type Options} from './integration.js'
