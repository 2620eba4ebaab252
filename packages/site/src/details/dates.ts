/** When a page was written and last changed, in the format of ISO 8601. */
export interface PageDates {
  created?: string
  updated?: string
}
