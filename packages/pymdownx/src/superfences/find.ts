import {
  endOfLine,
  type FenceSearch,
  type Island,
  keepTabs,
  type Line,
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

interface Body {
  /** The code with spaces for tabs, if the fence is closed. */
  spaced: string | undefined
  typed: string
  /** Where the last line that was read ends. */
  end: number
}

export type FenceRules = HeaderRules & {preserveTabs: boolean}

/** Where to look. A document's search knows more than a piece of text alone. */
type Search = Pick<FenceSearch, 'from' | 'hasRules' | 'isAsTyped' | 'asTyped'>

interface FoundFence {
  start: number
  end: number
  node: Code
}

const wholeText: Search = {from: 0, hasRules: () => false, isAsTyped: true, asTyped: () => ''}

export const mayHaveFence = textHas('```', '~~~')

export function fenceIslands(search: FenceSearch, rules: FenceRules): Island[] {
  const {parser} = search
  return findFences(parser.text, rules, search).map(({start, end, node}) => ({
    start,
    end,
    inline: {...node, type: 'embeddedCode'},
    appendTo: (parent) => parser.append(parent, node, start, end)
  }))
}

/**
 * Find fences as the reference does: line by line, with no regard for the blocks that they are in.
 * The lines of a fence that is never closed are not searched again.
 */
export function findFences(text: string, rules: FenceRules, search = wholeText): FoundFence[] {
  const {from} = search
  if (!mayHaveFence(text)) return []

  const openings = /(?<![^\n])([ >]*)(`{3,}|~{3,})([^\n]*)/g
  const needsSameDepth = search.hasRules('quotes')
  const found: FoundFence[] = []
  let count = 0

  for (let match = matchAt(openings, text, from); match; match = openings.exec(text)) {
    const {1: prefix = '', 2: fence = '', 3: info = ''} = match
    const header = readHeader(info, rules)
    if (!header) continue

    const opening = {prefix, fence, end: openings.lastIndex}
    const {spaced, typed, end} =
      prefix === '' && search.isAsTyped
        ? sliceBody(text, opening)
        : readBody(text, search, opening, needsSameDepth)
    openings.lastIndex = end
    if (spaced === undefined) continue

    const value = rules.preserveTabs ? typed : spaced
    const node = codeNode(header, fence, info.trimEnd(), value)
    if (!header.custom) node.data.fenceNumber = count++
    keepTabs(node, typed)

    found.push({start: match.index + prefix.length, end, node})
  }
  return found
}

/** Most fences have no prefix to take off their lines, and only a closing fence ends those. */
function sliceBody(text: string, {fence, end: openingEnd}: Opening): Body {
  const closer = `\n${fence}`
  for (let at = text.indexOf(closer, openingEnd); at !== -1; at = text.indexOf(closer, at + 1)) {
    const end = endOfLine(text, at + 1)
    if (text.slice(at + closer.length, end).trim()) continue
    const code = text.slice(openingEnd + 1, at)
    return {spaced: code, typed: code, end}
  }
  return {spaced: undefined, typed: '', end: text.length}
}

function readBody(
  text: string,
  search: Search,
  {prefix, fence, end: openingEnd}: Opening,
  needsSameDepth: boolean
): Body {
  const depth = quoteDepth(prefix)
  const lines: Line[] = []
  let end = openingEnd
  let isAfterBlank = false

  while (end < text.length) {
    const start = end + 1
    end = endOfLine(text, start)
    const line = {text: text.slice(start, end), start}

    let width = 0
    while (width < prefix.length && (line.text[width] === ' ' || line.text[width] === '>')) width++
    const ownDepth = quoteDepth(line.text.slice(0, width))
    if (ownDepth > depth || (needsSameDepth && ownDepth < depth)) break

    const isBlank = width === line.text.length
    // A line may leave out a `>`, but not after a blank one, and never a column.
    if (!isBlank && (width < prefix.length || (isAfterBlank && ownDepth < depth))) break
    if (line.text.startsWith(fence, width) && !line.text.slice(width + fence.length).trim()) {
      const spaced = lines.map((each) => each.text.slice(prefix.length)).join('\n')
      const typed = search.isAsTyped
        ? spaced
        : lines.map((each) => search.asTyped(each, prefix.length)).join('\n')
      return {spaced, typed, end}
    }
    isAfterBlank = isBlank
    lines.push(line)
  }
  return {spaced: undefined, typed: '', end}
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
  const lang = language || null
  const meta = (language && rest) || null
  const fenceInfo = {text, lang, meta}
  return {type: 'code', lang, meta, value, data: {fenced: true, fence, fenceInfo}}
}
