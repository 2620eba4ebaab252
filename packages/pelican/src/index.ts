export {type LoadOptions, loadBlog} from './load-blog.js'
export type {MarkdownSetting, PelicanSettings} from './settings.js'
export type {Article, Blog, Entry, Group, Page, StaticFile} from './types.js'
