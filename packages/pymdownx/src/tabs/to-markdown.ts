import type {Root, RootContent} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import type {TabSet} from './nodes.js'

/** Write a set's tabs, each with its title back in it. */
export const tabSetToMarkdown: Handle = (node: TabSet, parent, state, info) => {
  const parts = node.children.flatMap((child) => (child.type === 'tabRow' ? child.children : child))
  const titles = parts.filter((part) => part.type === 'tabTitle').reverse()
  let followsSet = parent?.children[(state.indexStack.at(-1) ?? 0) - 1]?.type === 'tabSet'

  const children = parts.flatMap((part): RootContent[] => {
    if (part.type === 'tabInput' || part.type === 'tabTitle') return []
    if (part.type !== 'tab') return [part]
    const title = titles.pop()
    const startsSet = part.startsSet || followsSet
    followsSet = false
    return [{...part, startsSet, children: title ? [title, ...part.children] : part.children}]
  })
  return state.containerFlow({type: 'root', children} satisfies Root, info)
}
