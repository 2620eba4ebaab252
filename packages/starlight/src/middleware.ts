// Starlight takes every link in the sidebar for one of its pages: it cuts `.html` off a static
// file, and puts the base before `/elsewhere/`. This route middleware gives them back their URLs.

type SidebarEntry =
  | {type: 'group'; entries: SidebarEntry[]}
  | {type: 'link'; href: string; attrs: {'data-href'?: string}}

export function onRequest(context: {locals: {starlightRoute: {sidebar: SidebarEntry[]}}}): void {
  restore(context.locals.starlightRoute.sidebar)
}

function restore(entries: SidebarEntry[]): void {
  for (const entry of entries) {
    if (entry.type === 'group') {
      restore(entry.entries)
      continue
    }
    const {'data-href': href = entry.href, ...attrs} = entry.attrs
    Object.assign(entry, {href, attrs})
  }
}
