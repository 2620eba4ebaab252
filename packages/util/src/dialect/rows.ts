import type {DialectRules} from './rules.js'

declare module './rules.js' {
  interface DialectRules {
    /** Text in which a pipe does not split a table's row, on both parsers. Needs the `g` flag. */
    wholeInRow?: RegExp
  }

  interface BlockParser {
    /** What all plugins have added. */
    readonly ruleSets?: readonly DialectRules[]
  }
}

/** The patterns of the text that a table's row must keep whole. */
export function wholeInRow(ruleSets: readonly DialectRules[] = []): RegExp[] {
  return ruleSets.flatMap((set) => set.wholeInRow ?? [])
}
