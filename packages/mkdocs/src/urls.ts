import {posix} from 'node:path'

export interface UrlParts {
  /** Whether it has a scheme or a host. */
  isExternal: boolean
  path: string
  /** The query and the fragment, with their marks. */
  suffix: string
  fragment: string
}

export function splitUrl(url: string): UrlParts {
  const bare = url.replace(/^ +|[\t\n\r]/g, '')
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)\??([^#]*)#?(.*)/s.exec(bare) ?? []
  return {
    isExternal: /^(?:[a-z][a-z\d+.-]*:|\/\/[^/])/i.test(path),
    path,
    suffix: (query && `?${query}`) + (fragment && `#${fragment}`),
    fragment
  }
}

/** Percent-encode all but letters, digits and `_.-~`, as Python does. */
export function encodeSegment(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`
  )
}

/** Unlike `decodeURIComponent`, this takes a `%` that starts no escape for itself. */
export function decodePath(path: string): string {
  return path.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString()
  )
}

/** The way from one URL of the site to another. */
export function relativeUrl(from: string, to: string): string {
  const folder = from.slice(0, from.lastIndexOf('/') + 1)
  const path = posix.relative(`/${folder}`, `/${to}`) || '.'
  return to === '' || to.endsWith('/') ? `${path}/` : path
}

export function withSlash(url: string): string {
  return url.endsWith('/') ? url : `${url}/`
}
