import type {Site, SiteMessage} from '@pymd/mkdocs'
import {isRecord} from '@pymd/util'

/** Whether `validation` makes a link to a missing anchor a warning. */
export function checksAnchors({settings: {validation}}: Site): boolean {
  if (!isRecord(validation)) return false
  const own = isRecord(validation.links) ? validation.links.anchors : undefined
  return (own ?? validation.anchors) === 'warn'
}

/** Fail with the list of all that would fail `mkdocs build --strict`. */
export function failIfStrict(messages: SiteMessage[]): void {
  const lines = messages
    .filter(({failsStrict}) => failsStrict)
    .map(
      ({file, line, column, reason}) =>
        `  ${[file, line, column].filter(Boolean).join(':')}: ${reason}`
    )
  if (lines.length === 0) return
  const count = `${lines.length} warning${lines.length === 1 ? '' : 's'}`
  const error = new Error(
    [`The site is \`strict\`, and has ${count}:`, ...new Set(lines)].join('\n')
  )
  // Astro prints any stack, and this one would say nothing.
  error.stack = ''
  throw error
}
