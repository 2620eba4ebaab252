import {
  Cursor,
  type DualPlugin,
  definePlugin,
  is,
  type Optional,
  type Range,
  rewriterPriority,
  type Schema
} from '@pymd/util'
import {
  addIncludes,
  continueLines,
  type FileSettings,
  fileSchema,
  type Includer
} from './includer.js'

interface Settings extends FileSettings {
  /** Where the names of files start (default: `'.'`). */
  basePath: string
  /** Put included headings below the last heading before them (default: `false`). */
  inheritHeadingDepth: boolean
  /** How many levels included headings go down (default: `0`). */
  headingOffset: number
  /** Make a missing file an error (default: `false`). */
  throwException: boolean
}

export type Options = Optional<Settings>

const defaults: Settings = {
  basePath: '.',
  inheritHeadingDepth: false,
  headingOffset: 0,
  throwException: false
}

export const schema: Schema<Options> = {
  basePath: is.string,
  ...fileSchema,
  inheritHeadingDepth: is.boolean,
  headingOffset: is.integer(0, 6),
  throwException: is.boolean
}

/** Put the text of a file in place of `{!file!}`, or some lines in place of `{!file!lines=1 3-5}`. */
export const remarkMarkdownInclude: DualPlugin<Options> = definePlugin<Options>(
  'markdown_include.include',
  schema,
  (processor, options) => {
    const settings = {...defaults, ...options} as Settings
    addIncludes(processor, {
      name: 'markdown-include',
      priority: rewriterPriority.markdownInclude,
      settings,
      hasWork: (text) => text.includes('{!'),
      start: (includer) => expander(includer, settings)
    })
    return undefined
  }
)

export default remarkMarkdownInclude

interface Directive extends Range {
  name: string
  /** What follows `lines=`. */
  ranges: string
}

/** A name runs from the last `{!` up to a `!` that a closing brace follows, or lines and a brace. */
function directivesIn(line: string): Directive[] {
  const found: Directive[] = []
  let start = -1
  for (let bang = line.indexOf('!'); bang !== -1; bang = line.indexOf('!', bang + 1)) {
    const cursor = new Cursor(line, bang + 1)
    if (line[bang - 1] === '{') {
      start = bang - 1
    } else if (start !== -1 && bang > start + 2) {
      const hasRanges = cursor.skip('lines=')
      const ranges = hasRanges ? cursor.take(/[\d -]*/y) : ''
      if ((hasRanges && !ranges) || !cursor.skip('}')) continue
      found.push({start, end: cursor.index, name: line.slice(start + 2, bang).trim(), ranges})
      start = -1
    }
  }
  return found
}

function expander(includer: Includer, settings: Settings): (line: string) => string[] | undefined {
  /** The depth of the last heading, included ones too. */
  let depth = 0
  return expand

  function expand(line: string): string[] | undefined {
    const directives = directivesIn(line)
    if (directives.length === 0) return noteHeading(line)

    const lines: string[] = []
    let copied = 0
    for (const {start, end, name, ranges} of directives) {
      const included = include(name, ranges)
      if (included.length === 0 && end - start === line.length) return []
      continueLines(lines, [line.slice(copied, start)])
      continueLines(lines, included)
      copied = end
    }
    continueLines(lines, [line.slice(copied)])
    return lines
  }

  function include(name: string, ranges: string): string[] {
    const file = includer.open(name, {isFatal: settings.throwException})
    if (!file) return ['']
    const own = file.lines.at(-1) === '' ? file.lines.slice(0, -1) : file.lines
    const all =
      includer.admits(file, own) && includer.within(file, name, own, expander(includer, settings))
    if (!all) return ['']

    const parts: string[][] = ranges ? [] : [all]
    for (const range of ranges.match(/\d+(?:-\d+)?/g) ?? []) {
      parts.push(linesIn(all, range))
      if (!includer.admits(file, parts.at(-1) as string[])) return ['']
    }
    const levels = settings.headingOffset + (settings.inheritHeadingDepth ? Math.min(depth, 6) : 0)
    const lines = parts.flat().map((line) => (line[0] === '#' ? '#'.repeat(levels) + line : line))
    while (lines.length > 1 && lines.at(-1) === '') lines.pop()
    for (const line of lines) noteHeading(line)
    return lines
  }

  function noteHeading(line: string): undefined {
    depth = /^#+/.exec(line)?.[0].length ?? depth
  }
}

/** As in the original, a range past the end or backwards gives its last lines. */
function linesIn(lines: string[], range: string): string[] {
  const [first = 0, last] = range.split('-').map(Number)
  if (last === undefined) return lines.slice(Math.min(first, lines.length) - 1).slice(0, 1)
  const end = Math.min(last, lines.length)
  return lines.slice(Math.max(0, (first > end ? end - 1 : first) - 1), end)
}
