// An object lists keys such as `2021` first and sorted, so a map with any remembers its own order.

/** Registered, since two copies of this package can meet in one process. */
const written = Symbol.for('pymd.keyOrder')

const isNumber = (key: string): boolean => /^\d+$/.test(key)

/** Whether an object may list the keys of this map in another order than they were set in. */
export function losesOrder(map: object): boolean {
  return !(written in map) && isNumber(Object.keys(map)[0] ?? '')
}

export function noteOrder(map: object, keys: string[]): void {
  Object.defineProperty(map, written, {value: keys})
}

/** Like `Object.entries`, but a map from a configuration gives its keys in the order as written. */
export function entriesOf<Value>(map: Readonly<Record<string, Value>>): Array<[string, Value]> {
  const order = (map as {[written]?: string[]})[written]
  if (!order) return Object.entries(map)
  const keys = new Set([...order.filter((key) => Object.hasOwn(map, key)), ...Object.keys(map)])
  return Array.from(keys, (key) => [key, map[key] as Value])
}

/** Like `Object.fromEntries`, but `entriesOf` gives the keys back in this order. */
export function mapOf<Value>(
  entries: ReadonlyArray<readonly [string, Value]>
): Record<string, Value> {
  const map = Object.fromEntries(entries)
  const keys = entries.map(([key]) => key)
  if (losesOrder(map)) noteOrder(map, keys)
  return map
}
