import {
  type DualPlugin,
  definePlugin,
  is,
  type Optional,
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

const directive = /\{!((?:[^{!]|\{(?!!)|!(?!\}|lines=))+)!(?:lines=([\d -]+))?\}/g

function expander(includer: Includer, settings: Settings): (line: string) => string[] | undefined {
  /** The depth of the last heading, included ones too. */
  let depth = 0
  return expand

  function expand(line: string): string[] | undefined {
    const matches = line.includes('{!') ? [...line.matchAll(directive)] : []
    if (matches.length === 0) return noteHeading(line)

    const lines: string[] = []
    let copied = 0
    for (const {0: whole, 1: name = '', 2: ranges, index} of matches) {
      const included = include(name.trim(), ranges)
      if (included.length === 0 && whole === line) return []
      continueLines(lines, [line.slice(copied, index)])
      continueLines(lines, included)
      copied = index + whole.length
    }
    continueLines(lines, [line.slice(copied)])
    return lines
  }

  function include(name: string, ranges: string | undefined): string[] {
    const file = includer.open(name, {isFatal: settings.throwException})
    if (!file) return ['']
    const own = file.lines.at(-1) === '' ? file.lines.slice(0, -1) : file.lines
    const all =
      includer.admits(file, own) && includer.within(file, name, own, expander(includer, settings))
    if (!all) return ['']

    const parts: string[][] = ranges ? [] : [all]
    for (const range of ranges?.match(/\d+(?:-\d+)?/g) ?? []) {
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
