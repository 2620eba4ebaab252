// What a directive's arguments do to the text of a file.
import {readString} from '../../jinja/syntax/tokens.js'
import {outsideFences} from '../fences.js'
import type {Directive} from './directives.js'
import type {Arguments} from './options.js'

/** The parts of a text between its markers, and the markers that it lacks. */
export function between(text: string, given: Arguments): {text: string; missing: string[]} {
  const [start, end] = [given.start, given.end].map((marker) => marker && readString(`"${marker}"`))
  const missing = [start, end].flatMap((marker) => (marker && !text.includes(marker) ? marker : []))
  const parts = start ? text.split(start).slice(1) : [text]
  if (!end) return {text: parts.join(start), missing}
  if (!start) return {text: text.split(end, 1).join(), missing}
  const open = (parts.length > 0 ? parts : [text]).flatMap((part) =>
    part.split(end).filter((_, index) => index % 2 === 0)
  )
  return {text: open.join(''), missing}
}

export function withoutLastNewlines(text: string): string {
  let end = text.length
  while (text[end - 1] === '\n') end--
  return text.slice(0, end)
}

export function withComments(
  text: string,
  path: string,
  {start, end, ...given}: Arguments
): string {
  const escaped = (part: string) =>
    part.replace(
      /[&<>"']/g,
      (mark) => `&${{'&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot'}[mark] ?? '#x27'};`
    )
  const markers = start || end ? ` '${escaped(start ?? '')}' '${escaped(end ?? '')}'` : ''
  const separator = given['trailing-newlines'] ? '\n' : ''
  return [`<!-- BEGIN INCLUDE ${escaped(path)}${markers} -->`, text, '<!-- END INCLUDE -->'].join(
    separator
  )
}

/** A file's text as it stands in place of a directive, with the directive's indentation before it. */
export function placed(text: string, {indent, isMarkdown}: Directive, given: Arguments): string {
  const flush = given.dedent ? dedent(text) : text
  const margin = given['preserve-includer-indent'] ? ' '.repeat(indent.length) : ''
  const indented = indent + flush.replace(/\n(?!$)/g, `\n${margin}`)
  const offset = isMarkdown ? given['heading-offset'] : 0
  if (offset === 0) return indented
  return outsideFences(indented, (prose) =>
    prose.replace(/^#+/gm, (hashes) => '#'.repeat(Math.max(1, hashes.length + offset)))
  )
}

function dedent(text: string): string {
  const lines = text.split('\n').map((line) => (line.trim() ? line : ''))
  let shared: string | undefined
  for (const line of lines.filter(Boolean)) {
    shared ??= line.slice(0, line.search(/[^ \t]/))
    let same = 0
    while (same < shared.length && line[same] === shared[same]) same++
    shared = shared.slice(0, same)
  }
  return lines.map((line) => line.slice(shared?.length)).join('\n')
}
