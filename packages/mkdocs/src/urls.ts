export interface UrlParts {
  /** Whether it has a scheme or a host. */
  isExternal: boolean
  path: string
  /** The query and the fragment, with their marks. */
  suffix: string
  fragment: string
}

const urlParts = /^([^?#]*)\??([^#]*)#?(.*)/s

export function splitUrl(url: string): UrlParts {
  const bare = url.replace(/^ +|[\t\n\r]/g, '')
  const {1: path = '', 2: query, 3: fragment = ''} = urlParts.exec(bare) as RegExpExecArray
  return {
    isExternal: /^(?:[a-z][a-z\d+.-]*:|\/\/[^/])/i.test(path),
    path,
    suffix: (query ? `?${query}` : '') + (fragment && `#${fragment}`),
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
  if (!path.includes('%')) return path
  return path.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString()
  )
}

/** The way from one URL of the site to another. */
export function relativeUrl(from: string, to: string): string {
  const folders = from.split('/').slice(0, -1)
  const steps = to.split('/').filter(Boolean)
  let shared = 0
  while (shared < folders.length && folders[shared] === steps[shared]) shared++
  const path = folders.slice(shared).fill('..').concat(steps.slice(shared)).join('/') || '.'
  return to === '' || to.endsWith('/') ? `${path}/` : path
}

/**
 * Where a relative path leads from a file of the site, with no slash at either end. `posix.join`
 * reads both by the character, which is most of the time that a link would take.
 */
export function followPath(from: string, path: string): string {
  const steps = from.split('/').slice(0, -1)
  for (const step of path.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop()
    else if (step && step !== '.') steps.push(step)
  }
  return steps.join('/') || '.'
}

export function withSlash(url: string): string {
  return url.endsWith('/') ? url : `${url}/`
}
