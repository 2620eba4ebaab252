// Written by `pnpm generate`, from the catalogue. A subpath loads less, and has the types too.
export {remarkHighlight} from './highlight/index.js'
export {remarkInlinehilite} from './inlinehilite/index.js'
export {slugify} from './slugs/index.js'
export {remarkSuperfences} from './superfences/index.js'
