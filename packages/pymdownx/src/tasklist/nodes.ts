import type {ListItem, Node, Paragraph} from 'mdast'

/** What an item's `checked` becomes in the transformed tree. It opens the item's text. */
export interface TaskCheckbox extends Node {
  type: 'taskCheckbox'
  checked: boolean
  /** Whether the author typed `[X]`. */
  capital?: boolean
}

declare module 'mdast' {
  interface ListItemData {
    /** Whether the author typed `[X]`. */
    capitalCheck?: boolean
  }
  interface PhrasingContentMap {
    taskCheckbox: TaskCheckbox
  }
  interface RootContentMap {
    taskCheckbox: TaskCheckbox
  }
}

/** Make a task of an item, from what stands between its brackets. */
export function markTask(item: ListItem, mark: string): void {
  item.checked = mark !== ' '
  if (mark === 'X') item.data = {...item.data, capitalCheck: true}
}

/** A copy of a task, with a checkbox at the start of its text in place of `checked`. */
export function withCheckbox(item: ListItem, data?: TaskCheckbox['data']): ListItem {
  const checkbox: TaskCheckbox = {type: 'taskCheckbox', checked: Boolean(item.checked)}
  if (data) checkbox.data = data
  if (item.data?.capitalCheck) checkbox.capital = true

  const [first] = item.children
  const text: Paragraph =
    first?.type === 'paragraph'
      ? first
      : {type: 'paragraph', children: [], data: {unwrapped: !item.spread}}
  const space = text.children.length > 0 ? [{type: 'text', value: ' '} as const] : []
  const opening: Paragraph = {
    ...text,
    children: [checkbox, ...space, ...text.children]
  }
  return {
    ...item,
    checked: null,
    children: [opening, ...item.children.slice(text === first ? 1 : 0)]
  }
}
