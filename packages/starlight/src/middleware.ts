// Starlight takes every link in the sidebar for one of its pages: it cuts `.html` off a static
// file, and puts the base before `/elsewhere/`. It also knows a page by its route, which is not
// always its old URL. This route middleware puts MkDocs' URLs in both places.

type SidebarEntry =
  | {type: 'group'; entries: SidebarEntry[]}
  | {type: 'link'; href: string; isCurrent: boolean; attrs: {'data-href'?: string}}

interface Route {
  entry: {rendered?: {metadata?: {frontmatter?: {pymdHref?: string}}}}
  head: Array<{attrs?: Record<string, unknown>}>
  sidebar: SidebarEntry[]
}

export function onRequest(context: {site?: {href: string}; locals: {starlightRoute: Route}}): void {
  const {entry, head, sidebar} = context.locals.starlightRoute
  const current = entry.rendered?.metadata?.frontmatter?.pymdHref
  restoreLinks(sidebar, current)
  if (!current || !context.site) return

  const {href} = new URL(current, context.site.href)
  for (const {attrs} of head) {
    if (attrs?.rel === 'canonical') attrs.href = href
    if (attrs?.property === 'og:url') attrs.content = href
  }
}

function restoreLinks(entries: SidebarEntry[], current: string | undefined): void {
  for (const entry of entries) {
    if (entry.type === 'group') {
      restoreLinks(entry.entries, current)
      continue
    }
    const {'data-href': href, ...attrs} = entry.attrs
    if (href) Object.assign(entry, {href, attrs, isCurrent: href === current})
  }
}
