import {aroundRoot, type CalloutTitle, literalsToMarkdown} from '@pymd/util'
import type {Blockquote, Paragraph} from 'mdast'
import type {Info, Options, State} from 'mdast-util-to-markdown'
import type {CalloutForm} from './opening.js'

/** An extension for `mdast-util-to-markdown`. */
export function calloutsToMarkdown(): Options {
  const root = aroundRoot('callouts', ({handlers}, write) => {
    const {blockquote, paragraph} = handlers
    // A space keeps text that looks like a call-out from being one.
    handlers.paragraph = (...parameters) =>
      paragraph(...parameters).replace(/^(?=[A-Z]{2,}:\s)/, ' ')
    handlers.blockquote = (node: Blockquote, parent, state, info) => {
      const form = node.data?.calloutForm
      return form && node.children[0]?.type === 'calloutTitle'
        ? writeCallout(node, form, state, info)
        : blockquote(node, parent, state, info)
    }
    return write()
  })
  return {extensions: [root, literalsToMarkdown()]}
}

function writeCallout(node: Blockquote, form: CalloutForm, state: State, info: Info): string {
  const [title, ...body] = node.children as [CalloutTitle, ...Blockquote['children']]
  const exit = state.enter('blockquote')
  const content = state.containerFlow({...node, children: body}, info)
  const bold = title.implicit ? '' : state.handle(boldTitle(title, form), node, state, info)
  exit()

  const startsWithText = body[0]?.type === 'paragraph'
  const text = [bold, content].filter(Boolean).join(startsWithText ? '\n' : '\n\n')
  const whole = title.marker + (form.takesTitle || !text ? ' ' : '\n') + text
  const isOneParagraph = body.length === (startsWithText ? 1 : 0)
  if (!form.quoted && isOneParagraph) return whole

  const open = node.data?.callout?.open
  const fold = open === undefined ? '' : open ? '!' : '?'
  return state.indentLines(whole, (line, index, blank) =>
    blank ? '>' : `>${index === 0 ? fold : ''} ${line}`
  )
}

function boldTitle({children}: CalloutTitle, {period}: CalloutForm): Paragraph {
  const end = period ? [{type: 'text', value: '.'} as const] : []
  return {type: 'paragraph', children: [{type: 'strong', children: [...children, ...end]}]}
}
