import type {PageDates} from './dates.js'
import type {PostDetails} from './posts.js'

/** What plugins have found out about a page, for a layout to show. It is plain JSON. */
export interface PageDetails extends PostDetails {
  dates?: PageDates
}
