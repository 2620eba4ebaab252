import {RepeatBudget} from '@pymd/util'
import type {IncludedFile, Library} from '@pymd/util/files'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {hasScissors, readDirective, readSectionMark} from './marks.js'
import type {Settings} from './options.js'
import {dedentLines, linesIn, linesOf, readTarget, type Target} from './select.js'

/** The lines from `from` up to `to`, and what takes their place. */
export interface Replacement {
  from: number
  to: number
  lines: string[]
}

/** Where a line is in the page. All that is in an included file is where the file is asked for. */
type Locate = (index: number) => Position

const source = 'remark-snippets'

/** What a repeated character draws from the budget: it is not only copied, but parsed. */
const parsingCost = 8

/** Puts files in place of the lines that name them, for one page. */
export class Expander {
  private readonly budget: RepeatBudget
  /** The files that are being included, outermost first. */
  private readonly open = new Set<IncludedFile>()
  /** A file that is included again and again would repeat its warnings. */
  private readonly reported = new Set<string>()
  private isSpent = false

  constructor(
    private readonly settings: Settings,
    private readonly library: Library,
    private readonly page: VFile
  ) {
    this.budget = new RepeatBudget(page, source, 'further snippets are left out')
  }

  /** The changes to a text's lines. In a section, marks have been dealt with. */
  *replacements(lines: string[], locate: Locate, isSection = false): Generator<Replacement> {
    for (let from = 0; from < lines.length; from++) {
      const line = lines[from] as string
      if (!hasScissors(line)) continue
      const directive = readDirective(line)
      const at = from

      if (!directive) {
        const mark = isSection ? undefined : readSectionMark(line)
        if (mark) yield {from, to: from + 1, lines: mark.unescaped ? [mark.unescaped] : []}
      } else if (directive.isEscaped) {
        yield {from, to: from + 1, lines: [line.replace(';', '')]}
      } else if (directive.target === undefined) {
        const list = this.list(lines, from, locate)
        yield list
        from = list.to - 1
      } else {
        const included = this.include(directive.target, directive.indent, () => locate(at))
        yield {from, to: from + 1, lines: included}
      }
    }
  }

  /** A file on each line, between two lines of scissors. */
  list(lines: string[], from: number, locate: Locate): Replacement {
    const parts: string[][] = []
    for (let index = from + 1; index < lines.length; index++) {
      const line = lines[index] as string
      const directive = readDirective(line)
      const target = line.trim()
      if (directive?.isEscaped) {
        parts.push([line.replace(';', '')])
      } else if (!directive) {
        const indent = line.slice(0, line.search(/[^ \t]|$/))
        parts.push(target ? this.include(target, indent, () => locate(index)) : [''])
      } else if (directive.target === undefined) {
        return {from, to: index + 1, lines: parts.flat()}
      }
    }
    return {from, to: lines.length, lines: parts.flat()}
  }

  private include(text: string, indent: string, place: () => Position): string[] {
    if (text.startsWith(';')) return []
    const target = readTarget(text)
    const file = this.find(target.name, place)
    const selected = file && this.select(file, target, place)
    if (!file || !selected) return []

    this.open.add(file)
    const parts: string[][] = []
    let copied = 0
    for (const {from, to, lines} of this.replacements(selected, place, Boolean(target.section))) {
      parts.push(selected.slice(copied, from), lines)
      copied = to
    }
    this.open.delete(file)

    const lines = [...parts, selected.slice(copied)].flat()
    if (!indent) return lines
    return this.allows(indent.length * lines.length, place)
      ? lines.map((line) => indent + line)
      : []
  }

  private find(name: string, place: () => Position): IncludedFile | undefined {
    if (this.settings.urlDownload && /^https?:\/\//i.test(name)) {
      const reason = `Snippet \`${name}\` is left out, as nothing is downloaded; include a copy of the file`
      return this.report(reason, 'remote-snippet', place)
    }
    const file = this.library.open(name)
    if (typeof file === 'string') {
      return this.report(`Cannot include \`${name}\`: ${file}`, 'missing-snippet', place)
    }
    if (!this.open.has(file)) return file
    return this.report(`Snippet \`${name}\` includes itself`, 'circular-snippet', place)
  }

  private select(file: IncludedFile, target: Target, place: () => Position): string[] | undefined {
    const {name, ranges, section} = target
    const parts: string[][] = []
    for (const range of ranges ?? ['']) {
      if (this.isSpent) return undefined
      const lines = section ? linesOf(file, section) : linesIn(file, range)
      if (!lines) {
        const reason = `Cannot include \`${name}\`: it has no section \`${section}\``
        return this.report(reason, 'missing-snippet', place)
      }

      const size = lines.reduce((sum, line) => sum + line.length + 1, 0)
      const repeated = Math.max(0, size - file.unused)
      file.unused -= size - repeated
      if (repeated > 0 && !this.allows(repeated * parsingCost, place)) return undefined
      parts.push(lines)
    }
    const isPart = ranges !== undefined || section !== undefined
    return isPart && this.settings.dedentSubsections ? dedentLines(parts.flat()) : parts.flat()
  }

  private allows(size: number, place: () => Position): boolean {
    this.isSpent ||= !this.budget.allows(size, {type: 'snippet', position: place()})
    return !this.isSpent
  }

  private report(reason: string, ruleId: string, locate: () => Position): undefined {
    const place = locate()
    if (this.settings.checkPaths && ruleId === 'missing-snippet') {
      this.page.fail(reason, {place, ruleId, source})
    }
    const key = `${place.start.line} ${reason}`
    if (!this.reported.has(key)) this.page.message(reason, {place, ruleId, source})
    this.reported.add(key)
  }
}
