import {folderWith} from '../../../markdown/test/support/folder.js'
import {loadSite} from '../../dist/index.js'

/** A folder with a `mkdocs.yml` of these settings, and these files in `docs`. */
export function siteFolder(settings, docs = {'index.md': ''}, others = {}) {
  const files = Object.entries(docs).map(([path, content]) => [`docs/${path}`, content])
  return folderWith({
    'mkdocs.yml': `site_name: S\n${settings}`,
    ...Object.fromEntries(files),
    ...others
  })
}

export function siteWith(settings, docs?, options?) {
  return loadSite(siteFolder(settings, docs).path('mkdocs.yml'), options)
}

export function emptyFiles(...paths) {
  return Object.fromEntries(paths.map((path) => [path, '']))
}

export function navLines(items, indent = '') {
  return items.flatMap(({title, url, children}) =>
    children
      ? [`${indent}${title}:`, ...navLines(children, `${indent}  `)]
      : `${indent}${title} -> ${url}`
  )
}

export function urlsIn(html) {
  return [...html.matchAll(/ (?:href|src|srcset|poster)="([^"]*)"/g)].map(([, url]) => url)
}
