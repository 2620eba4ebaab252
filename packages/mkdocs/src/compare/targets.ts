// Two themes write the same link in different ways, so links are compared by the files that they reach.
import {urlOfOutput} from '../pages/locate.js'
import type {Reading} from './reading.js'

const origin = 'https://site.invalid'

/** The path that a site is served under, as the stylesheets of one of its pages show it. */
export function baseOf({styles}: Reading, files: ReadonlySet<string>): string {
  for (const href of styles.filter((one) => /^\/(?!\/)/.test(one))) {
    for (const {index} of href.matchAll(/\//g)) {
      if (fileAt(href.slice(index + 1), files)) return href.slice(0, index + 1)
    }
  }
  return '/'
}

/** The files that the page at `path` links to or shows, other than itself. */
export function targetsOf(
  {links}: Reading,
  path: string,
  base: string,
  files: ReadonlySet<string>
): Set<string> {
  const here = origin + base + urlOfOutput(path, true)
  const targets = links.flatMap((link) => {
    const url = URL.canParse(link, here) ? new URL(link, here) : undefined
    if (url?.origin !== origin || !url.pathname.startsWith(base)) return []
    return fileAt(url.pathname.slice(base.length), files) ?? []
  })
  return new Set(targets.filter((target) => target !== path))
}

function fileAt(url: string, files: ReadonlySet<string>): string | undefined {
  try {
    const path = decodeURIComponent(url)
    return [path, `${path}index.html`, `${path}/index.html`].find((one) => files.has(one))
  } catch {
    // A stray `%` names no file.
    return undefined
  }
}
