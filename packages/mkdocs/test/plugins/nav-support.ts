import {relative} from 'node:path'
import {siteWith} from '../support/site.js'

/** A navigation on one line: `Title=url`, with a section's entries in brackets. */
export function outline(items) {
  const entries = items.map(({title, url, children}) =>
    [title, url !== undefined && `=${url}`, children && `[${outline(children)}]`]
      .filter(Boolean)
      .join('')
  )
  return entries.join(', ')
}

/** A site with these empty pages, which are apart by spaces, and these other files in `docs`. */
export function siteOf(settings, pages, files = {}) {
  const empty = pages.split(' ').map((path) => [path, ''])
  return siteWith(settings, {...Object.fromEntries(empty), ...files})
}

export async function navOf(settings, pages, files?) {
  return outline((await siteOf(settings, pages, files)).nav)
}

export function warningsOf({messages, docsDir}) {
  return messages
    .filter(({fatal}) => fatal !== undefined)
    .map(({file, line, reason}) => `${relative(docsDir, file)}:${line ?? ''} ${reason}`)
}
