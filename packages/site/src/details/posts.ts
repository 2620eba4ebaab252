/** A name, and the URL of its list from the site's root, if it has one. */
export interface Label {
  name: string
  url?: string
}

/** What the plugins `blog` and `tags` know of a page. */
export interface PostDetails {
  tags?: Label[]
}
