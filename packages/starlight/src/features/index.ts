import type {Feature} from '../feature/types.js'
import {analytics} from './analytics/index.js'
import {annotations} from './annotations/index.js'
import {api} from './api/index.js'
import {asides} from './asides/index.js'
import {brand} from './brand/index.js'
import {code} from './code/index.js'
import {content} from './content/index.js'
import {contents} from './contents/index.js'
import {diagrams} from './diagrams/index.js'
import {extraCss} from './extra-css/index.js'
import {extraJs} from './extra-js/index.js'
import {feeds} from './feeds/index.js'
import {fonts} from './fonts/index.js'
import {headings} from './headings/index.js'
import {inlineCode} from './inline-code/index.js'
import {languages} from './languages/index.js'
import {lastUpdated} from './last-updated/index.js'
import {lightbox} from './lightbox/index.js'
import {linksValidator} from './links-validator/index.js'
import {llmsTxt} from './llms-txt/index.js'
import {math} from './math/index.js'
import {mathCalls} from './math-calls/index.js'
import {navigation} from './navigation/index.js'
import {notebooks} from './notebooks/index.js'
import {palette} from './palette/index.js'
import {posts} from './posts/index.js'
import {quickCode} from './quick-code/index.js'
import {quiet} from './quiet/index.js'
import {search} from './search/index.js'
import {tabs} from './tabs/index.js'
import {tags} from './tags/index.js'

/** In the order in which they see a page, and in which their styles and scripts load. */
export const features: Feature[] = [
  // The whole site
  quiet,
  languages,
  navigation,
  content,
  palette,
  fonts,
  brand,
  contents,
  mathCalls,
  extraJs,
  extraCss,
  analytics,
  // What pages hold
  search,
  api,
  annotations,
  asides,
  tabs,
  lightbox,
  notebooks,
  math,
  diagrams,
  inlineCode,
  code,
  quickCode,
  headings,
  // What stands around a page
  tags,
  posts,
  lastUpdated,
  feeds,
  // Starlight's plugins
  linksValidator,
  llmsTxt
]
