import * as codehilite from '@pymd/remark-codehilite'
import * as frontMatter from './extensions/front-matter.js'
import type {Modules} from './modules.js'
import * as sanitizer from './sanitizer.js'

export const allModules: Modules = {codehilite, frontMatter, sanitizer}
