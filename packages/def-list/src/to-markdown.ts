import {indentedToMarkdown, isUnwrapped, restoreUnwrapped} from '@pymd/util'
import type {CodeData} from 'mdast'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {DescriptionList} from './nodes.js'

/** An extension for `mdast-util-to-markdown`. */
export function defListToMarkdown(): Options {
  return {
    handlers: {descriptionList},
    unsafe: [{atBreak: true, character: ':', after: '[ \\t]'}],
    join: [
      (left, right, parent) => {
        if (parent.type !== 'descriptionDetails') return undefined
        // A blank line would wrap the text, but indented code cannot do without one.
        const isIndentedCode = (right.data as CodeData | undefined)?.fenced === false
        return isUnwrapped(right) || (isUnwrapped(left) && !isIndentedCode) ? 0 : undefined
      }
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
      // A colon alone is no marker, so even indented code starts on its line.
      const bareMarker = new RegExp(`^:\\n {${state.pymdTabLength ?? 4}}`)
      result += indentedToMarkdown(':   ', details, state, info).replace(bareMarker, ':   ')
    }
  }
  return result
}
