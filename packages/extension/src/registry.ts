import {describeValue} from '@pymd/util'

export interface RegistryEntry<Item> {
  readonly item: Item
  readonly name: string
  readonly priority: number
}

/** Named items, from the highest priority down. Equal ones keep the order they were added in. */
export class Registry<Item> implements Iterable<Item> {
  private readonly byName = new Map<string, RegistryEntry<Item>>()
  private sorted: ReadonlyArray<RegistryEntry<Item>> | undefined

  get length(): number {
    return this.byName.size
  }

  /** Add an item. It replaces any of the same name. */
  register(item: Item, name: string, priority: number): void {
    if (typeof name !== 'string' || name === '') {
      throw new TypeError(`Registry: a name must be a non-empty string, not ${describeValue(name)}`)
    }
    if (!Number.isFinite(priority)) {
      throw new TypeError(
        `Registry: the priority of \`${name}\` must be a finite number, not ${describeValue(priority)}`
      )
    }
    this.deregister(name, false)
    this.byName.set(name, {item, name, priority})
  }

  /** Remove an item. An unknown name throws, unless `strict` is `false`. */
  deregister(name: string, strict = true): void {
    if (!this.byName.delete(name) && strict) throw this.unknown(name)
    this.sorted = undefined
  }

  getIndexForName(name: string): number {
    const index = this.entries().findIndex((entry) => entry.name === name)
    if (index === -1) throw this.unknown(name)
    return index
  }

  /** The item with this name, or at this index. A negative index counts from the end. */
  get(key: string | number): Item | undefined {
    return (typeof key === 'string' ? this.byName.get(key) : this.entries().at(key))?.item
  }

  /** Whether this name, or this item, is registered. */
  has(key: string | Item): boolean {
    return typeof key === 'string' ? this.byName.has(key) : [...this].includes(key)
  }

  entries(): ReadonlyArray<RegistryEntry<Item>> {
    this.sorted ??= [...this.byName.values()].sort((a, b) => b.priority - a.priority)
    return this.sorted
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (const {item} of this.entries()) yield item
  }

  private unknown(name: string): Error {
    const known = [...this.byName.keys()].join(', ') || 'nothing'
    return new RangeError(`Registry: no item is named \`${name}\`; it holds ${known}`)
  }
}
