// Written by `pnpm generate`, from the catalogue. A subpath loads less, and has the types too.
export {slugify} from './slugs/index.js'
