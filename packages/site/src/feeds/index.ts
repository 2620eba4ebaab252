export {toAtom} from './atom.js'
export {toJsonFeed} from './json.js'
export {toRss} from './rss.js'
export type {Feed, FeedAuthor, FeedEnclosure, FeedItem} from './types.js'
