import {isUnwrapped, restoreUnwrapped} from '@pymd/util'
import type {List, ListItem, RootContent} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import {typedNumber} from './typed-markup.js'

type IsBare = (child: RootContent | undefined) => boolean

/** Write a list with content indented by `tabLength`, and blank lines only around wrapped text. */
export function listToMarkdown(list: List, _: unknown, state: State, info: Info): string {
  const exit = state.enter('list')
  const items = list.children.map(restoreUnwrapped)
  // Trees from other parsers mark no paragraphs, and say the same with `spread`.
  const isLoose =
    Boolean(list.spread) ||
    list.children.some(
      (item) => item.spread || item.children.some(({type}) => type === 'looseParagraph')
    )
  const isBare: IsBare = (child) => isUnwrapped(child) || (child?.type === 'paragraph' && !isLoose)

  // A blank line wraps the text on both sides of it.
  const blankAfter = items.map(({children}, index) => {
    const next = items[index + 1]
    const neighbours = [children[0], children.at(-1), next?.children[0]]
    return isLoose && next !== undefined && !neighbours.some(isBare)
  })

  const [first, second] = [typedNumber(items[0], state), typedNumber(items[1], state)]
  const start = (list.start ?? 1) === 1 ? (first ?? 1) : Number(list.start)
  const isRepeated = first !== undefined && first === second
  const step = (state.options.incrementListMarker ?? !isRepeated) ? 1 : 0

  const lines = items.map((item, index) => {
    const marker = list.ordered ? `${start + step * index}.` : (state.options.bullet ?? '-')
    const box = typeof item.checked === 'boolean' ? `[${item.checked ? 'x' : ' '}] ` : ''
    const besideBlank = Boolean(blankAfter[index - 1] || blankAfter[index])
    const content = itemContent(
      item,
      isBare,
      {besideBlank, isLast: index === items.length - 1},
      state,
      info
    )
    // A lone dash would underline the line above it.
    const isUnderline = marker === '-' && index > 0 && /^(?:\n|$)/.test(box + content)
    return `${isUnderline && !blankAfter[index - 1] ? '*' : marker} ${box}${content}${blankAfter[index] ? '\n' : ''}`
  })

  exit()
  return lines.join('\n')
}

function itemContent(
  item: ListItem,
  isBare: IsBare,
  {besideBlank, isLast}: {besideBlank: boolean; isLast: boolean},
  state: State,
  info: Info
) {
  const exit = state.enter('listItem')
  const indent = ' '.repeat(state.pymdListIndent ?? state.pymdTabLength ?? 4)
  const {children} = item
  const hasWrappedText = children.some((child) => child.type === 'paragraph' && !isBare(child))
  const isTight = !hasWrappedText || isBare(children[0])
  // After a blank line, the item's last block would take in the next item.
  const followsInBlock = !hasWrappedText && !besideBlank && children.length === 2 && !isLast
  let result = ''

  for (const [index, child] of children.entries()) {
    state.indexStack.push(index)
    const text = state.handle(child, item, state, {...info, before: '\n', after: '\n'})
    state.indexStack.pop()

    // An indented line would start a block of its own, which wraps the item's text.
    const isFlush =
      isBare(child) ||
      ((index === 0 || isBare(children[0]) || followsInBlock) && staysInBlock.test(child.type))
    const isFence = startsFence.test(text)
    const isOnlySublist = child.type === 'list' && besideBlank && children.length === 2
    if (index > 0) {
      const isClose = isFlush || isOnlySublist || (isTight && (child.type === 'list' || isFence))
      result += isClose ? '\n' : '\n\n'
    } else if (text.startsWith(' ') || (hasWrappedText && children.length === 1 && !besideBlank)) {
      result += '\n'
    }

    const startsLine = result !== ''
    const flushLines = isFlush
      ? Number.POSITIVE_INFINITY
      : startsLine
        ? 0
        : linesAtMarker(text, child)
    result += state.indentLines(text, (line, number, blank) =>
      blank || number < flushLines ? line : indent + line
    )
  }

  exit()
  return result
}

/** The block that starts at a marker keeps its indentation when it is read, so it must get none. */
function linesAtMarker(text: string, {type}: RootContent): number {
  if (type === 'paragraph') return Number.POSITIVE_INFINITY
  if (startsFence.test(text)) return 1
  const end = text.search(type === 'list' ? /\n(?:\n| *(?:[*+-]|\w+[.)]) )/ : /\n\n/)
  return (end === -1 ? text : text.slice(0, end)).split('\n').length
}

const startsFence = /^(?:```|~~~)/
const staysInBlock = /^(?:blockquote|descriptionList|definition|abbrDefinition|footnoteDefinition)$/
