export type {
  PelicanData,
  PelicanEntryData,
  PelicanFeedLink,
  PelicanLink,
  PelicanListData,
  PelicanSiteData
} from './data.js'
export {type PelicanOptions, pelican} from './integration.js'
export {type PelicanLoaderOptions, pelicanLoader, pelicanSiteLoader} from './loader.js'
