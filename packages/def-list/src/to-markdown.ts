import {indentedToMarkdown, isUnwrapped, restoreUnwrapped} from '@pymd/util'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {DescriptionList} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function defListToMarkdown(): Options {
  return {
    handlers: {descriptionList},
    unsafe: [{atBreak: true, character: ':', after: '[ \\t]'}],
    // A blank line would wrap the text before it.
    join: [
      (left, right, parent) =>
        parent.type === 'descriptionDetails' && (isUnwrapped(left) || isUnwrapped(right))
          ? 0
          : undefined
    ]
  }
}

const descriptionList: Handle = ({children}: DescriptionList, _, state, info) => {
  let result = ''
  for (const [index, child] of children.entries()) {
    const previous = children[index - 1]
    if (child.type === 'descriptionTerm') {
      if (previous) result += previous.type === 'descriptionTerm' ? '\n' : '\n\n'
      result += state.handle({type: 'paragraph', children: child.children}, undefined, state, info)
    } else {
      const details = restoreUnwrapped(child)
      const isLoose =
        details.children[0]?.type === 'paragraph' && !details.children.some(isUnwrapped)
      if (previous) result += isLoose ? '\n\n' : '\n'
      result += indentedToMarkdown(':   ', details, state, info)
    }
  }
  return result
}
