/** A point in time, for machines and for readers. */
export interface ShownDate {
  /** ISO 8601 with an offset: `2024-01-31T09:30:00+01:00`. */
  iso: string
  /** In the site's language and format: `January 31, 2024`. */
  text: string
}

/** When a page was written and last changed, as git has it. */
export interface PageDates {
  /** `label` is the word for "Created" in the site's language. */
  created?: ShownDate & {label: string}
  updated: ShownDate
  /** Whether the site asks for the time that has passed, as in "2 weeks ago". */
  isRelative?: boolean
}
