import type {List, ListItem, RootContent} from 'mdast'

/** How a plugin numbers the dialect's lists. Each list has one kind of marker. */
export interface ListStyle {
  /** The marker of an ordered item that starts at an index of a line, without its spaces. */
  markerAt(text: string, index: number): string | undefined
  /** The list that an item starts, or `undefined` if it belongs to the element before it. */
  open(marker: string, previous: RootContent | undefined): List | undefined
  /** Whether a later item of the same block belongs to the list. */
  continues(marker: string, list: List): boolean
  /** Hears of each item that is made. */
  onItem(item: ListItem, marker: string): void
}
