export type {Blog} from './blog.js'
export {type LoadOptions, loadBlog, readSettings} from './load-blog.js'
export type {MarkdownSetting, PelicanSettings} from './settings/types.js'
export {titleText} from './titles.js'
export type {
  Article,
  Entry,
  Feed,
  Group,
  List,
  Page,
  Pagination,
  StaticFile
} from './types.js'
