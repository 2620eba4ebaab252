import type {CriticKind} from './nodes.js'

/** What a placeholder stands for: one end of a mark, or a mark whose content is not parsed. */
export interface Marker {
  kind: CriticKind
  role: 'open' | 'close' | 'whole'
  typed: string
  /** The text of a whole mark. */
  value: string
}

/**
 * A noncharacter, which is meant for such use, and a number. They stand between two punctuation
 * marks that no syntax uses, so that emphasis next to a marker works as next to a brace.
 */
const pattern = /\u2e00\ufdd0(\d+)\u2e00/g

/** The words that hold the places of markers while a text is parsed. */
export class Placeholders {
  private readonly markers: Marker[] = []
  private readonly uses: number[] = []

  static occurIn(text: string): boolean {
    return text.includes('\ufdd0')
  }

  add(marker: Marker): string {
    return `\u2e00\ufdd0${this.markers.push(marker) - 1}\u2e00`
  }

  /** The placeholders in a text, and where each is. */
  *in(text: string): Generator<{marker: Marker; start: number; end: number}> {
    for (const {index, 0: match, 1: number} of text.matchAll(pattern)) {
      const marker = this.use(Number(number))
      if (marker) yield {marker, start: index, end: index + match.length}
    }
  }

  replace(text: string, spell: (marker: Marker) => string): string {
    return text.replace(pattern, (match, number: string) => {
      const marker = this.use(Number(number))
      return marker ? spell(marker) : match
    })
  }

  /** A node holds its text in a few fields at most. More uses were typed, to repeat a comment. */
  private use(index: number): Marker | undefined {
    const marker = this.markers[index]
    if (!marker) return undefined
    this.uses[index] = (this.uses[index] ?? 0) + 1
    return this.uses[index] <= 8 ? marker : undefined
  }
}
