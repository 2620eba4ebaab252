import type {List, ListItem, Parent, RootContent} from 'mdast'

/** How a plugin numbers the dialect's ordered lists. A list ends at any other kind of marker. */
export interface ListStyle {
  /** The marker that starts at an index of a line and has a space after it, such as `iv.`. */
  markerAt(text: string, index: number): string | undefined
  /** The list that a block's first marker starts, or `undefined` if it goes on with `previous`. */
  open(marker: string, previous: RootContent | undefined, parent: Parent): List | undefined
  /** Whether a later marker of the block belongs to the list. */
  continues(marker: string, list: List): boolean
  /** Hears of each item that is made. */
  onItem(item: ListItem, marker: string): void
}
