import type {PhrasingContent} from 'mdast'

/**
 * The code and links in an inline comment, with the text between them. The reference reads those
 * before raw HTML, and writes their HTML into the comment.
 */
export interface CommentContent {
  /** The `value` that they were read from. */
  source: string
  parts: Array<string | PhrasingContent>
}

declare module 'mdast' {
  interface HtmlData {
    comment?: CommentContent
  }
}
