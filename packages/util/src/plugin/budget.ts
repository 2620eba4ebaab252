import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {defaultLimits} from './limits.js'

/**
 * Bounds what a plugin copies into a page again and again, such as a title for each use of an
 * abbreviation. Without it, a few kilobytes could ask for gigabytes.
 */
export class RepeatBudget {
  private left: number = defaultLimits.maxLength

  /** `outcome` ends the warning, and says what happens from there on. */
  constructor(
    private readonly file: VFile,
    private readonly source: string,
    private readonly outcome: string
  ) {}

  /** Whether `size` more characters may be written. The first refusal is a warning. */
  allows(size: number, node: Node): boolean {
    if (this.left < 0) return false
    this.left -= size
    if (this.left >= 0) return true

    const reason = `Repeated text passes ${defaultLimits.maxLength} characters, so ${this.outcome}`
    this.file.message(reason, {place: node.position, source: this.source, ruleId: 'repeat-limit'})
    return false
  }
}
