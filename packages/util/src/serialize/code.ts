import {longestStreak} from 'longest-streak'
import type {Code, Html} from 'mdast'
import type {ConstructName, Handle, Info, Options, State} from 'mdast-util-to-markdown'
import {type CodeFields, fenceInfoText} from '../grammar/fence-info.js'

/**
 * An extension for `mdast-util-to-markdown` that writes code the way it was written, since
 * `:::python` means something only in indented code. `standIns` are node types with `CodeFields`.
 */
export function codeFormToMarkdown(...standIns: string[]): Options {
  const types = ['code', ...standIns]
  const isIndented = (node: {type: string}): boolean =>
    types.includes(node.type) && staysIndented(node as Code)

  return {
    handlers: {html: writeHtml, ...Object.fromEntries(types.map((type) => [type, writeCode]))},
    join: [
      // Indented code would continue these, so a comment must come between.
      (left, right) =>
        isIndented(right) &&
        (left.type === 'list' || left.type === 'footnoteDefinition' || isIndented(left))
          ? false
          : undefined
    ]
  }
}

const writeHtml: Handle = Object.assign(
  ({value, data}: Html) => (data?.withArrows?.value === value ? data.withArrows.text : value),
  {peek: () => '<'}
)

function staysIndented(node: CodeFields): boolean {
  return node.data?.fenced === false && !fenceInfoText(node) && node.value.trim() !== ''
}

/** Write a node with `CodeFields` the way it was written. */
export const writeCode: Handle = (node: CodeFields, _, state, info) => {
  if (staysIndented(node)) return indent(node.value, state)

  const {fence, fenced, withTabs} = node.data ?? {}
  const value = withTabs?.value === node.value ? withTabs.text : node.value
  const text = fenceInfoText(node)
  if (
    fence &&
    !text.includes('\n') &&
    !value.split('\n').some((line) => line.trimEnd() === fence)
  ) {
    return `${fence}${text}\n${value && `${value}\n`}${fence}`
  }

  const isIndented = state.options.fences === false && !fenced && !text && fitsIndented(value)
  return isIndented ? indent(value, state) : inFences(value, text, state, info)
}

function indent(value: string, state: State): string {
  return state.indentLines(value, (line, _, blank) => (blank ? '' : `    ${line}`))
}

/** Indented code loses the blank lines at its ends. */
function fitsIndented(value: string): boolean {
  const lines = value.split(/[\r\n]/)
  return [lines[0], lines.at(-1)].every((line = '') => /[^ \t]/.test(line))
}

/** The host's own handler is not at hand, and to import it would put all its siblings in a bundle. */
function inFences(value: string, text: string, state: State, info: Info): string {
  const marker = state.options.fence || '`'
  const isTilde = marker === '~'
  if (!isTilde && marker !== '`') {
    throw new TypeError(`remark-stringify: option \`fence\` accepts '\`' or '~', not '${marker}'`)
  }
  const fence = marker.repeat(Math.max(2, longestStreak(value, marker)) + 1)
  const [, lang = '', meta = ''] = /^(\S*)\s*(.*)$/s.exec(text.trim()) ?? []

  const exit = state.enter('codeFenced')
  let opening = fence
  if (lang)
    opening += safeAs(isTilde ? 'codeFencedLangTilde' : 'codeFencedLangGraveAccent', lang, ' ')
  if (meta) opening += ' '
  if (meta)
    opening += safeAs(isTilde ? 'codeFencedMetaTilde' : 'codeFencedMetaGraveAccent', meta, '\n')
  exit()
  return `${opening}\n${value && `${value}\n`}${fence}`

  function safeAs(construct: ConstructName, part: string, after: string): string {
    const exitPart = state.enter(construct)
    const result = state.safe(part, {...info, before: opening, after, encode: ['`']})
    exitPart()
    return result
  }
}
