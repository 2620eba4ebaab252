// JavaScript has one number for `2` and `2.0`, so a map or a list remembers which were floats.
import type {LoadOptions} from 'js-yaml'

/** Registered, since two copies of this package can meet in one process. */
const floats = Symbol.for('pymd.wholeFloats')

interface Node {
  value?: unknown
  isFloat?: boolean
  start: number
  children: Node[]
}

/** Whether the value at this key of a map or a list from YAML was written like `2.0`. */
export function isWholeFloat(container: object, key: string | number): boolean {
  const value = (container as Record<string, unknown>)[key]
  const known = (container as {[floats]?: Map<string, unknown>})[floats]
  return typeof value === 'number' && known?.get(String(key)) === value
}

/** What notes such floats while a text is parsed, if it may have any. */
export function noteWholeFloats(text: string): LoadOptions['listener'] {
  if (!/\d\.0+(?![\w.])/.test(text)) return undefined
  const stack: Node[] = []
  return (event, {input, position, result}) => {
    if (event === 'open') {
      stack.push({start: position, children: []})
      return
    }
    const node = stack.pop() as Node
    const {children, start} = node
    const isFloat =
      Number.isInteger(result) &&
      (children[0]?.isFloat ?? /\.0+\s*$/.test(input.slice(start, position)))
    stack.at(-1)?.children.push({value: result, isFloat, start, children: []})
    if (typeof result !== 'object' || !result || !children.some((child) => child.isFloat)) return

    const keyAt = (index: number) => (Array.isArray(result) ? index : children[index - 1]?.value)
    const entries = children.flatMap((child, index) =>
      child.isFloat ? [[String(keyAt(index)), child.value] as const] : []
    )
    Object.defineProperty(result, floats, {value: new Map(entries)})
  }
}
