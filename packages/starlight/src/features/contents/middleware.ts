// Starlight starts each table of contents with "Overview", which many pages have as a heading too.

interface Item {
  text: string
  children: Item[]
}

interface Route {
  entry: {data: {title: string}}
  toc?: {items: Item[]}
}

export function onRequest({locals}: {locals: {starlightRoute: Route}}): void {
  const {entry, toc} = locals.starlightRoute
  const [top, ...rest] = toc?.items ?? []
  if (!toc || !top) return
  const isSame = ({text}: {text: string}): boolean =>
    text.trim().toLowerCase() === top.text.toLowerCase()
  const items = [...top.children, ...rest]
  if (!items.some(isSame)) return
  if (items.findIndex(isSame) === 0 || isSame({text: entry.data.title})) toc.items = items
  else top.text = entry.data.title
}
