export {type LoadOptions, loadBlog, readSettings} from './load-blog.js'
export type {MarkdownSetting, PelicanSettings} from './settings/types.js'
export {titleText} from './titles.js'
export type {
  Article,
  Blog,
  Entry,
  Feed,
  Group,
  List,
  Page,
  Pagination,
  StaticFile
} from './types.js'
