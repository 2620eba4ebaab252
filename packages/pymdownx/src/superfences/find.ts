import {
  type FenceSearch,
  type Island,
  keepTabs,
  type Line,
  lineEnd,
  matchAt,
  textHas
} from '@pymd/util'
import type {Code} from 'mdast'
import {type Header, type HeaderRules, readHeader} from './header.js'

interface Opening {
  /** The spaces and `>` before the fence. */
  prefix: string
  fence: string
  /** Where its line ends. */
  end: number
}

export const mayHaveFence = textHas('```', '~~~')

/**
 * Find fences as the reference does: line by line, with no regard for the blocks that they are in.
 * The lines of a fence that is never closed are not searched again.
 */
export function findFences(
  search: FenceSearch,
  rules: HeaderRules & {preserveTabs: boolean}
): Island[] {
  const {parser, from} = search
  const {text} = parser
  if (!mayHaveFence(text)) return []

  const openings = /(?<![^\n])([ >]*)(`{3,}|~{3,})([^\n]*)/g
  const needsSameDepth = search.hasRules('quotes')
  const islands: Island[] = []
  let count = 0

  for (let match = matchAt(openings, text, from); match; match = openings.exec(text)) {
    const [, prefix = '', fence = '', info = ''] = match
    const header = readHeader(info, rules)
    if (!header) continue

    const {lines, end} = readBody(text, {prefix, fence, end: openings.lastIndex}, needsSameDepth)
    openings.lastIndex = end
    if (!lines) continue

    const spaced = lines.map((line) => line.text.slice(prefix.length)).join('\n')
    const typed = search.isAsTyped
      ? spaced
      : lines.map((line) => search.asTyped(line, prefix.length)).join('\n')
    const value = rules.preserveTabs ? typed : spaced
    const node = codeNode(header, fence, info.trimEnd(), value)
    if (!header.custom) node.data.fenceNumber = count++
    keepTabs(node, typed)

    const start = match.index + prefix.length
    islands.push({
      start,
      end,
      inline: {...node, type: 'embeddedCode'},
      appendTo: (parent) => parser.append(parent, node, start, end)
    })
  }
  return islands
}

/** The lines up to the closing fence, if there is one, and where the last line that was read ends. */
function readBody(
  text: string,
  {prefix, fence, end: openingEnd}: Opening,
  needsSameDepth: boolean
): {lines?: Line[]; end: number} {
  const depth = quoteDepth(prefix)
  const lines: Line[] = []
  let end = openingEnd
  let isAfterBlank = false

  while (end < text.length) {
    const next = text.indexOf('\n', end + 1)
    const line = {text: text.slice(end + 1, next === -1 ? text.length : next), start: end + 1}
    end = lineEnd(line)

    let width = 0
    while (width < prefix.length && (line.text[width] === ' ' || line.text[width] === '>')) width++
    const ownDepth = quoteDepth(line.text.slice(0, width))
    if (ownDepth > depth || (needsSameDepth && ownDepth < depth)) break

    const isBlank = width === line.text.length
    // A line may leave out a `>`, but not after a blank one, and never a column.
    if (!isBlank && (width < prefix.length || (isAfterBlank && ownDepth < depth))) break
    if (line.text.startsWith(fence, width) && !line.text.slice(width + fence.length).trim()) {
      return {lines, end}
    }
    isAfterBlank = isBlank
    lines.push(line)
  }
  return {end}
}

function quoteDepth(prefix: string): number {
  return prefix.includes('>') ? prefix.split('>').length - 1 : 0
}

function codeNode(
  {language, rest}: Header,
  fence: string,
  text: string,
  value: string
): Code & Required<Pick<Code, 'data'>> {
  // mdast has no `meta` without `lang`.
  const names = {lang: language || null, meta: (language && rest) || null}
  return {type: 'code', ...names, value, data: {fenced: true, fence, fenceInfo: {text, ...names}}}
}
