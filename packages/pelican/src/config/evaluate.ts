import {isRecord} from '@pymd/util'
import {
  add,
  bounded,
  callMethod,
  interpolate,
  itemOf,
  needsPython,
  readString
} from './operations.js'
import {splitAt, type Token} from './tokens.js'

const constants = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null]
])

const itemsOf = (tokens: Token[]): Token[][] =>
  splitAt(',', tokens).filter((item) => item.length > 0)

/** Works out expressions that are made of literals and earlier names. Any other throws. */
export class Evaluator {
  /** Whether an item of a list or a dictionary was left out, since it needs Python. */
  isPartial = false

  constructor(private readonly lookUp: (name: string) => unknown) {}

  /** Tuples and sets become lists. */
  value(tokens: Token[]): unknown {
    if (tokens.length === 0 || tokens.some(({text}) => text === ',')) {
      return bounded(itemsOf(tokens).flatMap((item) => this.members(item)))
    }
    const terms = splitAt('+', tokens).map((term) =>
      splitAt('%', term)
        .map((operand) => this.operand(operand))
        .reduce(interpolate)
    )
    return terms.reduce(add)
  }

  /** The arguments of a call, by position and by name. */
  parameters(tokens: Token[]): [list: unknown[], named: object] {
    const list: unknown[] = []
    const named: [string, unknown][] = []
    for (const item of itemsOf(tokens)) {
      if (item[1]?.text === '=') named.push([item[0]?.text ?? '', this.value(item.slice(2))])
      else list.push(this.value(item))
    }
    return [list, Object.fromEntries(named)]
  }

  private operand([first = needsPython(), ...rest]: Token[]): unknown {
    if (first.text === '-') {
      const number = this.operand(rest)
      return typeof number === 'number' ? -number : needsPython()
    }
    let value: unknown
    if (first.text === 'dict' && rest[0]?.text === '(') {
      const [list, named] = this.parameters(rest.shift()?.inner ?? [])
      value = list.length > 0 ? needsPython() : named
    } else {
      value = this.atom(first)
    }

    for (let token = rest.shift(); token; token = rest.shift()) {
      if (token.kind === 'string') value = add(value, this.atom(token))
      else if (token.text === '[') value = itemOf(value, this.value(token.inner))
      else if (token.text !== '.' || rest[1]?.text !== '(') needsPython()
      else
        value = callMethod(
          value,
          rest.shift()?.text ?? '',
          ...this.parameters(rest.shift()?.inner ?? [])
        )
    }
    return value
  }

  private atom({kind, text, inner}: Token): unknown {
    if (kind === 'string') return readString(text, this.lookUp)
    if (kind === 'word') return constants.has(text) ? constants.get(text) : this.lookUp(text)
    if (kind === 'number') {
      const number = Number(text.replaceAll('_', ''))
      return Number.isNaN(number) ? needsPython() : number
    }
    if (kind === 'mark' || inner.some((token) => token.text === 'for')) return needsPython()
    if (text === '(') return this.value(inner)

    const isDictionary =
      inner.length === 0 || inner.some((token) => /^(?::|\*\*)$/.test(token.text))
    return text === '{' && isDictionary
      ? Object.fromEntries(this.collect(inner, (item) => this.entries(item)))
      : this.collect(inner, (item) => this.members(item))
  }

  /** The items that can be read, unless there is none such. */
  private collect<Item>(tokens: Token[], read: (item: Token[]) => Item[]): Item[] {
    const items = itemsOf(tokens)
    const results = items.flatMap((item) => {
      try {
        return [read(item)]
      } catch {
        this.isPartial = true
        return []
      }
    })
    return items.length > 0 && results.length === 0 ? needsPython() : bounded(results.flat())
  }

  private members(item: Token[]): unknown[] {
    if (item[0]?.text !== '*') return [this.value(item)]
    const list = this.value(item.slice(1))
    return Array.isArray(list) ? list : needsPython()
  }

  private entries(item: Token[]): [string, unknown][] {
    if (item[0]?.text === '**') {
      const more = this.value(item.slice(1))
      return isRecord(more) ? Object.entries(more) : needsPython()
    }
    const [key = [], value = needsPython(), extra] = splitAt(':', item)
    return extra ? needsPython() : [[String(this.value(key)), this.value(value)]]
  }
}
