import {isRecord, matchAt} from '@pymd/util'
import type {Schema} from 'js-yaml'
import {entriesOf, losesOrder, noteOrder} from './key-order.js'
import {parseYaml} from './yaml.js'

/** The keys and indices that lead to a setting. */
export type SettingPath = ReadonlyArray<string | number>

/** A configuration file's value, and the line of each setting. */
export interface ConfigDocument {
  readonly text: string
  readonly value: unknown
  /** The line of a setting's key or item, if this file has it. */
  lineOf(path: SettingPath): number | undefined
}

/** The parser opens a node before it has passed the space and comments that precede it. */
interface Node {
  value: unknown
  /** The text as the parser had it, and the offset and line, from zero, where it opened the node. */
  input: string
  position: number
  line: number
  children: Node[]
}

const leadingSpace = /(?:\s|#.*)*/y

export class YamlDocument implements ConfigDocument {
  readonly value: unknown
  readonly #root: Node

  constructor(
    readonly text: string,
    schema: Schema
  ) {
    let stack: Node[] = []
    // Nearly every site has a plugin to warn of, so the nodes are noted in the one reading.
    this.value = parseYaml(text, schema, () => {
      stack = [{value: undefined, input: '', position: 0, line: 0, children: []}]
      return (event, {input, position, line, result}) => {
        const open = stack[stack.length - 1] as Node
        if (event === 'close') {
          open.value = result
          if (isRecord(result) && losesOrder(result)) noteOrder(result, keysOf(result, open))
          stack.pop()
        } else {
          const node: Node = {value: undefined, input, position, line, children: []}
          open.children.push(node)
          stack.push(node)
        }
      }
    })
    this.#root = stack[0]?.children[0] ?? (stack[0] as Node)
  }

  lineOf(path: SettingPath): number | undefined {
    let node = this.#root
    let found = node
    for (const step of path) {
      // The parser opens a node for each reading of the same text that it tries.
      while (node.children[0] && node.children[0].value === node.value) node = node.children[0]
      const isMap = isRecord(node.value)
      const at = isMap
        ? node.children.findLastIndex((key, index) => index % 2 === 0 && `${key.value}` === step)
        : Number(step)
      const child = node.children[at]
      if (!child) return undefined
      found = child
      node = (isMap && node.children[at + 1]) || child
    }
    const skipped = matchAt(leadingSpace, found.input, found.position)?.[0] ?? ''
    return found.line + skipped.split('\n').length
  }
}

/** The keys of a map as they are written. Those that `<<` brings in stand in its place. */
function keysOf(map: Record<string, unknown>, {children}: Node): string[] {
  const keys: string[][] = []
  for (let index = 0; index < children.length; index += 2) {
    const key = String(children[index]?.value)
    const next = children[index + 1]?.value
    const merged = key === '<<' && [next].flat().filter(isRecord).flatMap(entriesOf)
    keys.push(merged ? merged.map(([name]) => name) : [key])
    // In `{a, b: c}`, the first key has no node for its value.
    if (map[key] === null && next !== null) index--
  }
  return keys.flat()
}
