import {wordCharacter} from '@pymd/util'

interface Branch {
  title?: string
  next: Map<string, Branch>
}

export interface Use {
  start: number
  end: number
  title: string
}

const boundary = `(?:(?<=${wordCharacter})(?!${wordCharacter})|(?<!${wordCharacter})(?=${wordCharacter}))`
/** Classes of all scripts are slow to build, and most pages can do without. */
let boundaryHere: RegExp | undefined

/** Finds abbreviations in text. It is a trie, so its speed does not depend on how many there are. */
export class Dictionary {
  private readonly root: Branch = {next: new Map()}

  constructor(titles: ReadonlyMap<string, string>) {
    for (const [label, title] of titles) {
      let branch = this.root
      for (const unit of label.split('')) {
        const next = branch.next.get(unit) ?? {next: new Map()}
        branch.next.set(unit, next)
        branch = next
      }
      branch.title = title
    }
  }

  /** The longest abbreviation at each place, where it starts and ends at a word's edge. */
  find(text: string): Use[] {
    const uses: Use[] = []
    for (let start = 0; start < text.length; start++) {
      let branch = this.root.next.get(text.charAt(start))
      if (!branch || !isBoundary(text, start)) continue

      let use: Use | undefined
      for (let end = start + 1; branch; branch = branch.next.get(text.charAt(end++))) {
        if (branch.title && isBoundary(text, end)) use = {start, end, title: branch.title}
      }
      if (use) {
        uses.push(use)
        start = use.end - 1
      }
    }
    return uses
  }
}

function isBoundary(text: string, index: number): boolean {
  const [before, after] = [text.charAt(index - 1), text.charAt(index)]
  if (before <= '~' && after <= '~') return /\w/.test(before) !== /\w/.test(after)

  boundaryHere ??= new RegExp(boundary, 'uy')
  boundaryHere.lastIndex = index
  return boundaryHere.test(text)
}
