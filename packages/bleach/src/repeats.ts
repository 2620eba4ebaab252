import type {DefaultTreeAdapterMap, Parser, Token} from 'parse5'

/** What an element counts for, attributes aside: it takes more time and memory than its tags. */
const elementCost = 25

/** What a character in a value can grow to once it is escaped. */
const escapedSize = '&quot;'.length

/** One misnested end tag makes the parser copy an element up to so many times. */
const maxCopiesAtOnce = 8

const allowance = {floor: 10_000, perCharacter: 8, ceiling: 600_000}

/**
 * Bounds what the parser repeats. It opens an unclosed `<b>` or `<a>` again in each later block,
 * so a few kilobytes could ask for gigabytes. Past an allowance that grows with the input, such
 * an element ends with its block instead.
 */
export class Repeats {
  private read = 0
  private spent = 0
  private largest = 0
  private readonly costs = new WeakMap<Token.Attribute[], number>()

  /** Count input. */
  addText(size: number): void {
    this.read += size
  }

  /** Count the start tag of an element that the parser remembers, so as to repeat it. */
  addTag({attrs}: Token.TagToken): void {
    let cost = elementCost
    for (const {name, value} of attrs) {
      const special = value.match(/["&'<>`\xA0]/g)?.length ?? 0
      cost += name.length + ' =""'.length + value.length + special * (escapedSize - 1)
    }
    this.costs.set(attrs, cost)
    this.largest = Math.max(this.largest, cost)
    this.read += cost - elementCost
  }

  /** Count an element that the parser has added. A copy shares its original's attributes. */
  addElement(attrs: Token.Attribute[]): void {
    this.spent += this.costs.get(attrs) ?? 0
  }

  /** Make the parser forget the elements that it cannot afford to repeat. */
  restrain(parser: Parser<DefaultTreeAdapterMap>): void {
    const {floor, perCharacter, ceiling} = allowance
    const left = Math.min(floor + perCharacter * this.read, ceiling) - this.spent
    const affordable = left / maxCopiesAtOnce
    if (this.largest <= affordable) return
    forget(parser, ({attrs}) => (this.costs.get(attrs) ?? 0) > affordable)
  }
}

/** Take entries off the parser's list of formatting elements. Those that are open stay open. */
export function forget(
  {activeFormattingElements: list}: Parser<DefaultTreeAdapterMap>,
  test: (token: Token.TagToken) => boolean
): void {
  for (let entry = list.newest; entry && 'token' in entry; entry = entry.older) {
    if (test(entry.token)) list.removeEntry(entry)
  }
}
