export type {PymdData, TocToken} from '@pymd/markdown'
export {pymd, pymd as default} from './integration.js'
export {type MetaOptions, withMeta} from './loader.js'
export type {LocaleData, NavEntry, NavGroup, PageData, PageLink, SiteData} from './mkdocs/data.js'
export {type MkdocsOptions, mkdocs} from './mkdocs/integration.js'
export {mkdocsLoader, mkdocsSiteLoader} from './mkdocs/loader.js'
export type {Theme} from './mkdocs/theme.js'
export type {Options} from './options.js'
export {
  type PelicanData,
  type PelicanEntryData,
  type PelicanListData,
  type PelicanLoaderOptions,
  pelican,
  pelicanLoader
} from './pelican-loader.js'
export type {Entry, SiteSetupContext} from './site/host.js'
export type {PublishedFile} from './site/publish.js'
