import {isRecord} from '@pymd/util'
import type {Schema} from 'js-yaml'
import {parseYaml} from './yaml.js'

/** The keys and indices that lead to a setting. */
export type SettingPath = ReadonlyArray<string | number>

interface Node {
  value: unknown
  line: number
  children: Node[]
}

const leadingSpace = /(?:\s|#.*)*/y

/** A configuration file's value, and the line of each setting. */
export class YamlDocument {
  readonly value: unknown
  #root: Node | undefined

  constructor(
    readonly text: string,
    private readonly schema: Schema
  ) {
    this.value = parseYaml(text, schema)
  }

  /** The line of a setting's key or item, if this file has it. */
  lineOf(path: SettingPath): number | undefined {
    this.#root ??= this.#readNodes()
    let node = this.#root
    let {line} = node
    for (const step of path) {
      // The parser opens a node for each reading of the same text that it tries.
      while (node.children[0] && node.children[0].value === node.value) node = node.children[0]
      const isMap = isRecord(node.value)
      const at = isMap
        ? node.children.findLastIndex((key, index) => index % 2 === 0 && `${key.value}` === step)
        : Number(step)
      const child = node.children[at]
      if (!child) return undefined
      line = child.line
      node = (isMap && node.children[at + 1]) || child
    }
    return line
  }

  /** Few runs need a line, so the text is read a second time for them. */
  #readNodes(): Node {
    let stack: Node[] = []
    parseYaml(this.text, this.schema, () => {
      stack = [{value: undefined, line: 1, children: []}]
      return (event, {input, position, line, result}) => {
        if (event === 'close') {
          Object.assign(stack.pop() as Node, {value: result})
          return
        }
        leadingSpace.lastIndex = position
        const skipped = (leadingSpace.exec(input)?.[0] ?? '').split('\n').length
        const node: Node = {value: undefined, line: line + skipped, children: []}
        stack.at(-1)?.children.push(node)
        stack.push(node)
      }
    })
    return stack[0]?.children[0] ?? (stack[0] as Node)
  }
}
