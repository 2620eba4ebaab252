import {type ContainerOpening, Cursor, calloutNodes, countSpaces} from '@pymd/util'

/** How a call-out with a word in capitals was written. */
export interface CalloutForm {
  /** Whether it is a quote. If not, it is one paragraph. */
  quoted: boolean
  /** Whether a space follows the colon, so that bold text after it is the title. */
  takesTitle: boolean
  /** Whether the title has lost a period. */
  period?: boolean
}

declare module 'mdast' {
  interface BlockquoteData {
    calloutForm?: CalloutForm
  }
}

/** Read a line such as `NOTE: Text` or `>? NOTE: Text`. Its content starts after the space. */
export function readOpening(line: string): (ContainerOpening & CalloutForm) | undefined {
  const cursor = new Cursor(line, countSpaces(line, 0, 3))
  const quoted = cursor.skip('>')
  // Only a quote's marker may be indented.
  if (!quoted && cursor.index > 0) return undefined
  const fold = quoted ? ['?', '!'].find((mark) => cursor.skip(mark)) : undefined
  if (quoted) cursor.skip(' ')
  const word = cursor.take(/[A-Z]*/y)
  if (word.length < 2 || !cursor.skip(':')) return undefined
  const end = cursor.index
  const takesTitle = cursor.skip(' ')
  if (!takesTitle && cursor.next) return undefined

  const classes = [word.toLowerCase()]
  const {node, title} = calloutNodes(
    fold ? {classes, open: fold === '!'} : {classes},
    `${word}:`,
    word[0] + word.slice(1).toLowerCase()
  )
  const calloutForm = {quoted, takesTitle}
  node.data = {...node.data, calloutForm}
  return {...calloutForm, node, title: {node: title, start: end, end}, contentStart: cursor.index}
}
