/// <reference types="node" />
export type {
  Language,
  NavLinkNode,
  NavNode,
  NavPageNode,
  NavSectionNode,
  NewFile,
  OutputContext,
  OutputFile,
  PageContext,
  PageDetails,
  PluginContext,
  PluginMessage,
  PluginOptions,
  SiteConfig,
  SiteContext,
  SiteFiles,
  SitePlugin,
  SitePluginSource,
  SourceFile,
  SourcePage,
  TextEdit
} from '@pymd/site'
export {writeOutput} from '@pymd/site'
export {type CheckOptions, type CheckResult, checkSite} from './check/check-site.js'
export {loadSite} from './load-site.js'
export {remarkSiteLinks, type SiteLinksOptions} from './render/host-plugin.js'
export type * from './types.js'
