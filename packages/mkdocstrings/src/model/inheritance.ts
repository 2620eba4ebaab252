import type {Expression} from '../griffe/dump.js'

interface Class<Self> {
  readonly facts: {kind: string; bases?: Expression[]}
  readonly definition: Self | undefined
  readonly scope: {declared(path: string, from: Self): Self | undefined}
}

/** The dotted path that an expression such as `t.Mapping[str, int]` is about. */
export function pathOf(expression: Expression | undefined): string | undefined {
  if (typeof expression !== 'object' || Array.isArray(expression)) return undefined
  if ('dotted' in expression) return pathOf(expression.dotted.at(-1))
  if ('generic' in expression) return pathOf(expression.generic)
  return 'name' in expression ? expression.path : undefined
}

/** The definitions of a class's bases, as far as their packages are read. */
export function basesOf<Self extends Class<Self>>(object: Self): Self[] {
  return (object.facts.bases ?? []).flatMap((base) => {
    const path = pathOf(base)
    const found = path === undefined ? undefined : object.scope.declared(path, object)?.definition
    return found?.facts.kind === 'class' && found !== object ? [found] : []
  })
}

const orders = new WeakMap<object, unknown[]>()

/** A class and its ancestors, in Python's order (C3). Where there is no such order, it is alone. */
export function linearize<Self extends Class<Self>>(object: Self): Self[] {
  const known = orders.get(object)
  if (known) return known as Self[]
  // This ends a circle of bases.
  orders.set(object, [object])

  const bases = basesOf(object)
  let queues = [...bases.map(linearize), bases]
  const order = [object]
  while (queues.some((queue) => queue.length > 0)) {
    const next = queues
      .flatMap((queue) => queue.slice(0, 1))
      .find((head) => queues.every((queue) => !queue.includes(head, 1)))
    if (!next || next === object) return [object]
    order.push(next)
    queues = queues.map((queue) => (queue[0] === next ? queue.slice(1) : queue))
  }
  orders.set(object, order)
  return order
}
