import {
  floorIndex,
  type InlineRule,
  type InlineScan,
  inlinePriority,
  maskCharacter
} from '@pymd/util'
import type {PhrasingContent} from 'mdast'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {place} from '../positions.js'
import {findMatches, handle, type Pattern, type Unmasker} from './match.js'
import {matchInMade} from './tree.js'

/** Just under that of code spans, in which no pattern may match. */
const maxPriority = inlinePriority.code - 0.001
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the dialect's masks.
const mask = /\u0002\u0003*/g

/** The patterns as rules that the dialect runs among its own. */
export function dialectInlineRules(patterns: Pattern[], file: () => VFile): InlineRule[] {
  return patterns.map((pattern, index) => {
    const later = patterns.slice(index + 1)
    return {
      name: pattern.name,
      priority: Math.min(pattern.priority, maxPriority),
      marker: '',
      run(scan) {
        const view = new View(scan)
        for (const found of findMatches(pattern, view.text)) {
          const node = handle(pattern, found, view, file())
          if (!node) continue
          matchInMade(node, later, file())
          const [start, end] = [view.index(found.range[0]), view.index(found.range[1])]
          const {position} = scan.place<PhrasingContent>({type: 'break'}, start, end)
          place(node, position as Position)
          scan.claim(start, end, () => node)
        }
      }
    }
  })
}

/** A scan's text with one character for each mask, so that no match can cut one in two. */
class View implements Unmasker {
  readonly text: string
  /** Where each mask ends in `text`, and how many characters were left out up to there. */
  private readonly ends: number[] = []
  private readonly shifts: number[] = []

  constructor(private readonly scan: InlineScan) {
    let shift = 0
    this.text = scan.text.replace(mask, ({length}: string, at: number) => {
      shift += length - 1
      this.ends.push(at + length - shift)
      this.shifts.push(shift)
      return maskCharacter
    })
  }

  /** The scan's index for one in `text`. */
  index(at: number): number {
    return at + (this.shifts[floorIndex(this.ends, at)] ?? 0)
  }

  source(start: number, end: number): string {
    return this.scan.source(this.index(start), this.index(end)).replace(/\n +/g, '\n')
  }

  children(start: number, end: number): PhrasingContent[] {
    return this.scan.children(this.index(start), this.index(end))
  }
}
