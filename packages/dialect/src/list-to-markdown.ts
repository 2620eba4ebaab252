import {isUnwrapped, restoreUnwrapped} from '@pymd/util'
import type {List, ListItem, RootContent} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'

/** Write a list with content indented by `tabLength`, and blank lines only around wrapped text. */
export function listToMarkdown(list: List, _: unknown, state: State, info: Info): string {
  const exit = state.enter('list')
  const items = list.children.map((item) => ({
    ...restoreUnwrapped(item),
    type: 'listItem' as const
  }))
  const isBare = (item: ListItem, child: RootContent | undefined): boolean =>
    isUnwrapped(child) || (child?.type === 'paragraph' && !list.spread && !item.spread)
  let result = ''

  for (const [index, item] of items.entries()) {
    const previous = items[index - 1]
    if (previous) {
      const isTight =
        !list.spread ||
        isBare(previous, previous.children[0]) ||
        isBare(previous, previous.children.at(-1)) ||
        isBare(item, item.children[0])
      result += isTight ? '\n' : '\n\n'
    }
    const marker = list.ordered ? `${(list.start ?? 1) + index}.` : (state.options.bullet ?? '-')
    result += `${marker} ${itemContent(item, (child) => isBare(item, child), state, info)}`
  }

  exit()
  return result
}

function itemContent(
  item: ListItem,
  isBare: (child: RootContent | undefined) => boolean,
  state: State,
  info: Info
): string {
  const exit = state.enter('listItem')
  const indent = ' '.repeat(state.pymdTabLength ?? 4)
  const isTight = !item.spread || isBare(item.children[0])
  let result = ''

  for (const [index, child] of item.children.entries()) {
    state.indexStack.push(index)
    const text = state.handle(child, item, state, {...info, before: '\n', after: '\n'})
    state.indexStack.pop()

    const isFenced = child.type === 'code' && child.data?.fenced !== false
    const followsTightly = isBare(child) || (isTight && (child.type === 'list' || isFenced))
    if (index > 0) result += followsTightly ? '\n' : '\n\n'
    // Indented text would be read as a paragraph of its own.
    result += state.indentLines(text, (line, number, blank) =>
      blank || index + number === 0 || isBare(child) ? line : indent + line
    )
  }

  exit()
  return result
}
