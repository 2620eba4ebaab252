/// <reference types="node" />
export {type CheckOptions, type CheckResult, checkSite} from './check/check-site.js'
export {remarkSiteLinks, type SiteLinksOptions} from './links/plugin.js'
export {loadSite} from './load-site.js'
export type * from './types.js'
