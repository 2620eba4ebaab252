import {RepeatBudget} from '@pymd/util'
import type {Html} from 'mdast'
import type {State} from 'mdast-util-to-hast'
import type {VFile} from 'vfile'
import {serialize} from './serialize.js'

/** Make a function that writes the code and links in a comment as HTML, as the reference does. */
export function commentWriter(file: VFile, isXhtml: boolean): (state: State, node: Html) => Html {
  // A reference link copies its definition.
  const budget = new RepeatBudget(file, 'remark-pymd', 'further comments stay as typed')

  return (state, node) => {
    const comment = node.data?.comment
    if (comment?.source !== node.value) return node

    let value = ''
    for (const part of comment.parts) {
      if (typeof part === 'string') {
        value += part
        continue
      }
      const children = [state.one(part, undefined) ?? []].flat()
      const html = serialize({children}, isXhtml)
      if (!budget.allows(html.length, node)) return node
      value += html
    }
    return {...node, value}
  }
}
