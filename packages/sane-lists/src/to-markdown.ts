import type {Options} from 'mdast-util-to-markdown'

/** An extension for `mdast-util-to-markdown`. */
export function saneListsToMarkdown(): Options {
  return {
    join: [
      (left, right) => {
        if (left.type !== 'list' || right.type !== 'list') return undefined
        // Another bullet does not start another list, so a comment must; another type needs a gap.
        return Boolean(left.ordered) === Boolean(right.ordered) ? false : 1
      }
    ]
  }
}
