import {
  addRewriter,
  type Edit,
  is,
  isSanitized,
  Points,
  RepeatBudget,
  type Schema,
  withoutNewHeader
} from '@pymd/util'
import {type IncludedFile, Library, type LibrarySettings, librarySchema} from '@pymd/util/files'
import type {Processor} from 'unified'
import type {Position} from 'unist'
import type {VFile} from 'vfile'

export interface FileSettings extends LibrarySettings {
  /** No path leads out of this folder and `basePath` (default: the repository, or else `cwd`). */
  root?: string | undefined
}

export const fileSchema: Schema<FileSettings> = {...librarySchema, root: is.string}

interface IncludeSyntax {
  /** The `source` of its messages. */
  name: string
  priority: number
  settings: FileSettings & {basePath: string}
  /** Whether a page may have anything to include. */
  hasWork(text: string): boolean
  /** Gives the function that turns each line of one page into its lines after includes. */
  start(includer: Includer): (line: string) => string[] | undefined
}

/** What a repeated character draws from the budget: it is not only copied, but parsed. */
const parsingCost = 3
const maxDepth = 100

/** Put the lines that a syntax gives in place of a page's own, before it is parsed. */
export function addIncludes(processor: Processor, syntax: IncludeSyntax): void {
  const {name, priority, settings} = syntax
  addRewriter(processor, {
    name,
    priority,
    run(text, file, place) {
      if (!syntax.hasWork(text)) return undefined
      const library = new Library(
        {...settings, bounds: 'project', isSanitized: isSanitized(processor)},
        file
      )
      const range = {start: 0, end: 0}
      const expand = syntax.start(new Includer(library, file, name, () => place(range)))
      const {starts} = new Points(text)
      const edits: Edit[] = []

      for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
        const start = starts[index] as number
        Object.assign(range, {start, end: start + line.length})
        const lines = expand(line)
        if (!lines) continue
        const end = lines.length > 0 ? range.end : (starts[index + 1] ?? text.length)
        edits.push({start, end, text: lines.join('\n')})
      }
      return {edits: withoutNewHeader(edits, processor)}
    }
  })
}

/** Opens files for one page, and bounds their cycles and growth. Messages go to the page's line. */
export class Includer {
  /** The files that are being included, outermost first. */
  readonly stack: IncludedFile[] = []
  private readonly budget: RepeatBudget
  private readonly reported = new Set<string>()

  constructor(
    readonly library: Library,
    private readonly page: VFile,
    private readonly source: string,
    private readonly place: () => Position
  ) {
    this.budget = new RepeatBudget(page, source, 'further files are left out')
  }

  /** The file of this name. If there is none, that is a warning, or with `isFatal` an error. */
  open(name: string, {encoding, isFatal}: {encoding?: string | undefined; isFatal?: boolean} = {}) {
    const file = /^(?:https?|ftp):\/\//i.test(name)
      ? 'nothing is downloaded; include a copy of the file'
      : this.library.open(name, encoding)
    if (typeof file !== 'string') return file
    return this.report(`Cannot include \`${name}\`: ${file}`, 'missing-include', isFatal)
  }

  /** Whether these lines of a file fit into the page's budget. */
  admits(file: IncludedFile, lines: string[]): boolean {
    const size = lines.reduce((sum, line) => sum + line.length + 1, 1)
    const repeated = Math.max(0, size - file.unused)
    file.unused -= size - repeated
    return this.allows(repeated * parsingCost)
  }

  allows(size: number): boolean {
    return this.budget.allows(size, {type: 'include', position: this.place()})
  }

  /** A file's lines after their own includes, or nothing if it is being included already. */
  within(
    file: IncludedFile,
    name: string,
    lines: string[],
    expand: (line: string) => string[] | undefined
  ): string[] | undefined {
    if (this.stack.includes(file))
      return this.report(`\`${name}\` includes itself`, 'circular-include')
    if (this.stack.length === maxDepth) {
      return this.report(`Includes nest more than ${maxDepth} deep at \`${name}\``, 'deep-include')
    }
    this.stack.push(file)
    const result = lines.flatMap((line) => expand(line) ?? line)
    this.stack.pop()
    return result
  }

  report(reason: string, ruleId: string, isFatal = false): undefined {
    const about = {place: this.place(), ruleId, source: this.source}
    if (isFatal) this.page.fail(reason, about)
    const key = `${about.place.start.line} ${reason}`
    if (!this.reported.has(key)) this.page.message(reason, about)
    this.reported.add(key)
  }
}

/** Let `more` go on where `lines` end. */
export function continueLines(lines: string[], more: readonly string[]): void {
  lines.push((lines.pop() ?? '') + (more[0] ?? ''))
  for (let index = 1; index < more.length; index++) lines.push(more[index] as string)
}
