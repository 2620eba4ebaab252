import type {Node} from 'unist'
import type {VFile} from 'vfile'

/** What a document of any length may repeat. Real pages stay far below this. */
const floor = 2_000_000
/** What each character of the document adds to that. */
const perCharacter = 10

/** What an element draws, beside its text: it takes far more memory and time than a character. */
export const elementCost = 40

/** A symbol, as plugins may bring their own copies of this module. */
const spent = Symbol.for('pymd.spent')

/** Let text that a trusted plugin has added to a file count as the file's own. */
export function growBudget(file: VFile & {[spent]?: number}, characters: number): void {
  file[spent] = (file[spent] ?? 0) - perCharacter * characters
}

/**
 * Bounds what plugins copy into a page again and again, or fill in, such as a title for each use
 * of an abbreviation. Without it, a few kilobytes could ask for gigabytes. All that are made for
 * one file draw on one budget, which grows with the file's length.
 */
export class RepeatBudget {
  private hasRefused = false

  /** `outcome` ends the warning, and says what happens from there on. */
  constructor(
    private readonly file: VFile & {[spent]?: number},
    private readonly source: string,
    private readonly outcome: string
  ) {}

  /** Whether `size` more characters may be written. The first refusal is a warning, and final. */
  allows(size: number, node: Node): boolean {
    if (this.hasRefused) return false
    const {file} = this
    const budget = floor + perCharacter * (file.value?.length ?? 0)
    const total = (file[spent] ?? 0) + size
    if (total <= budget) {
      file[spent] = total
      return true
    }

    this.hasRefused = true
    const reason = `Repeated text passes this document's budget of ${budget} characters, so ${this.outcome}`
    file.message(reason, {place: node.position, source: this.source, ruleId: 'repeat-limit'})
    return false
  }
}
