// Starlight knows a page by its route, which is not always its old URL.

interface Route {
  entry: {rendered?: {metadata?: {frontmatter?: {pymdHref?: string}}}}
  head: Array<{attrs?: Record<string, unknown>}>
  siteTitleHref?: string
}

/** A route middleware that puts MkDocs' URLs in the page's head, and in the link to the home page. */
export function onRequest(context: {site?: {href: string}; locals: {starlightRoute: Route}}): void {
  const route = context.locals.starlightRoute
  route.siteTitleHref &&= route.siteTitleHref.replace(/(?:\/index)?\.html$/, '/')
  const current = route.entry.rendered?.metadata?.frontmatter?.pymdHref
  if (!current || !context.site) return

  const {href} = new URL(current, context.site.href)
  for (const {attrs} of route.head) {
    if (attrs?.rel === 'canonical') attrs.href = href
    if (attrs?.property === 'og:url') attrs.content = href
  }
}
