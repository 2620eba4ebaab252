// A template sees only these values, and never a property of a JavaScript object.
import {spend} from './budget.js'

export type Value =
  null | boolean | number | string | Float | Undefined | Value[] | Dict | Instance | Callable

export interface Dict extends Map<Value, Value> {}
export type Keywords = ReadonlyMap<string, Value>
export type Callable = (values: Value[], keywords: Keywords, caller: Caller) => Value

/** The place in a template that a function is called from. */
export interface Caller {
  readonly run: {
    filters(name: string): Callable | undefined
    tests(name: string): Callable | undefined
    /** Call this before a change to a list or a map, so that no other page sees it. */
    willChange(container: Value[] | Dict): void
  }
  get(name: string): Value
  /** `shown` is what Jinja's `DebugUndefined` prints between braces. */
  missing(reason: string, shown?: string): Undefined
}

/** A whole number that Python would print as `2.0`. Other floats are plain numbers. */
export class Float {
  constructor(readonly value: number) {}
}

/** A list that prints in round brackets. */
export class Tuple extends Array<Value> {
  static override readonly [Symbol.species] = Array
}

/** A map that Python knows as an object of another class. */
export class ClassedDict extends Map<Value, Value> {
  constructor(
    readonly className: string,
    entries: Iterable<readonly [Value, Value]>
  ) {
    super(entries)
  }
}

/** A Python object. Without `items`, it cannot be looped over. */
export class Instance {
  constructor(
    readonly type: string,
    readonly get: (name: string) => Value | undefined,
    readonly more: {
      text?: () => string
      items?: () => Value[]
      call?: Callable
      set?: (name: string, value: Value) => void
      /** What it is compared by. */
      order?: number
    } = {}
  ) {}
}

/** A name that stands for nothing. `text` is what the mode `keep` prints for it. */
export class Undefined {
  constructor(
    readonly reason: string,
    readonly text: string,
    readonly mode: 'keep' | 'silent' | 'strict' | 'lax'
  ) {}

  fail(): never {
    throw new MissingError(this.reason)
  }
}

/** A template asks for a variable, a macro or a filter that is not there. */
export class MissingError extends Error {}

export function tuple(items: Iterable<Value>): Value[] {
  const result = new Tuple()
  for (const item of items) result.push(item)
  return result
}

export function float(value: number): Value {
  return Number.isInteger(value) ? new Float(value) : value
}

export function isFloat(value: Value | undefined): boolean {
  return value instanceof Float || (typeof value === 'number' && !Number.isInteger(value))
}

export function isNumber(value: Value | undefined): value is number | boolean | Float {
  return typeof value === 'number' || typeof value === 'boolean' || value instanceof Float
}

export function toNumber(value: Value | undefined = null): number {
  if (isNumber(value)) return value instanceof Float ? value.value : Number(value)
  return refuse('a number', value)
}

export function refuse(wanted: string, value: Value): never {
  if (value instanceof Undefined) value.fail()
  throw new TypeError(`${wanted} is wanted here, not a value of type \`${typeOf(value)}\``)
}

/** The name of a value's type in Python. */
export function typeOf(value: Value): string {
  if (value === null) return 'NoneType'
  if (isNumber(value)) return typeof value === 'boolean' ? 'bool' : isFloat(value) ? 'float' : 'int'
  if (Array.isArray(value)) return value instanceof Tuple ? 'tuple' : 'list'
  if (value instanceof Map) return 'dict'
  if (value instanceof Instance) return value.type
  return typeof value === 'string' ? 'str' : value instanceof Undefined ? 'Undefined' : 'function'
}

export function isTrue(value: Value | undefined): boolean {
  if (value instanceof Undefined) return value.mode === 'strict' && value.fail()
  if (Array.isArray(value)) return value.length > 0
  if (value instanceof Map) return value.size > 0
  return Boolean(value instanceof Float ? value.value : value)
}

/** What a loop over a value gets, as a new list. */
export function itemsOf(value: Value = null): Value[] {
  if (value instanceof Undefined) return value.mode === 'strict' ? value.fail() : []
  if (value instanceof Instance && value.more.items) return itemsOf(value.more.items())
  if (typeof value !== 'string' && !Array.isArray(value) && !(value instanceof Map)) {
    return refuse('a list', value)
  }
  spend(value instanceof Map ? value.size : value.length)
  return [...(value instanceof Map ? value.keys() : value)]
}

/** The key under which a map has a value. The keys of YAML's maps are all text. */
export function keyIn(map: Dict, key: Value): Value {
  const plain = key instanceof Float ? key.value : key
  return isNumber(plain) && !map.has(plain) && map.has(String(plain)) ? String(plain) : plain
}
