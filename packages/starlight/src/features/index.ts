import type {Feature} from '../feature/types.js'
import {asides} from './asides/index.js'
import {brand} from './brand/index.js'
import {code} from './code/index.js'
import {content} from './content/index.js'
import {diagrams} from './diagrams/index.js'
import {feeds} from './feeds/index.js'
import {headings} from './headings/index.js'
import {languages} from './languages/index.js'
import {lastUpdated} from './last-updated/index.js'
import {math} from './math/index.js'
import {navigation} from './navigation/index.js'
import {posts} from './posts/index.js'
import {quiet} from './quiet/index.js'
import {tabs} from './tabs/index.js'
import {tags} from './tags/index.js'

/** In the order in which they see a page, and in which their styles load. */
export const features: Feature[] = [
  // The whole site
  quiet,
  languages,
  navigation,
  content,
  brand,
  // What pages hold
  asides,
  tabs,
  math,
  diagrams,
  code,
  headings,
  // What stands around a page
  tags,
  posts,
  lastUpdated,
  feeds
]
