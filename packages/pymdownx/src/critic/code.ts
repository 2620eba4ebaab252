import {eachNode, element} from '@pymd/util'
import type {Element, ElementContent} from 'hast'
import type {Code, InlineCode, Root} from 'mdast'
import {classesOf, findMarks, kinds, type Mark} from './marks.js'

declare module 'mdast' {
  interface Data {
    /** Whether the `value` of this code holds CriticMarkup. */
    hasCriticMarks?: boolean | undefined
  }
}

/** Show the marks in code, highlighted or not. Its `value` keeps them as they were typed. */
export function markUpCode(tree: Root): void {
  if (!tree.data?.verbatim) return
  eachNode(tree, (node) => {
    if (!node.data?.hasCriticMarks) return
    const {type, value} = node as Code | InlineCode
    const children = node.data.hChildren ?? [
      {type: 'text', value: type === 'code' ? `${value}\n` : value}
    ]
    const holder = element('code', {}, children)
    // A block's title and line numbers are outside its `<code>`.
    markUp(children.map(findCode).find(Boolean) ?? holder)
    node.data.hChildren = holder.children
  })
}

function findCode(node: ElementContent): Element | undefined {
  if (node.type !== 'element') return undefined
  return node.tagName === 'code' ? node : node.children.map(findCode).find(Boolean)
}

function textOf(node: ElementContent): string {
  return node.type === 'element' ? node.children.map(textOf).join('') : node.value
}

/** A mark that covers several tokens gets an element in each. */
function markUp(code: Element): void {
  const marks = findMarks(textOf(code))
  let offset = 0
  let next = 0
  visit(code)

  function visit(parent: Element): Element {
    parent.children = parent.children.flatMap((node) =>
      node.type === 'element' ? visit(node) : cut(node.value)
    )
    return parent
  }

  function cut(value: string): ElementContent[] {
    const start = offset
    const slice = (from: number, to: number): string =>
      value.slice(Math.max(0, from - start), Math.max(0, to - start))
    const parts: Array<Element | string> = []
    let copied = start
    offset += value.length

    for (; (marks[next]?.start ?? offset) < offset; next++) {
      const {kind, content, ...mark} = marks[next] as Mark
      const marked = slice(content.start, content.end)
      parts.push(slice(copied, mark.start))
      if (marked) parts.push(element(kinds[kind].tag, {className: classesOf(kind)}, [marked]))
      copied = mark.end
      if (mark.end > offset) break
    }
    return element('code', {}, [...parts, slice(copied, offset)].filter(Boolean)).children
  }
}
