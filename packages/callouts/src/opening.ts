import {type ContainerOpening, calloutNodes} from '@pymd/util'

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
  const [head, quote, fold, word, space] = /^( {0,3}>([?!])? ?)?([A-Z]{2,}):( |$)/.exec(line) ?? []
  if (!head || !word) return undefined

  const classes = [word.toLowerCase()]
  const {node, title} = calloutNodes(
    fold ? {classes, open: fold === '!'} : {classes},
    `${word}:`,
    word[0] + word.slice(1).toLowerCase()
  )
  const calloutForm = {quoted: Boolean(quote), takesTitle: Boolean(space)}
  node.data = {...node.data, calloutForm}
  const end = head.trimEnd().length
  return {...calloutForm, node, title: {node: title, start: end, end}, contentStart: head.length}
}
