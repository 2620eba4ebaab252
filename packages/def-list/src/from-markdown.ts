import type {Paragraph, Parent, RootContent} from 'mdast'
import type {Extension} from 'mdast-util-from-markdown'
import {type DescriptionDetails, detailsNode, listNode, termNode} from './nodes.js'

/** An extension for `mdast-util-from-markdown`. The lines of a term are parted by the plugin. */
export function defListFromMarkdown(): Extension {
  return {
    enter: {
      pymdDescription(token) {
        this.enter(detailsNode(), token)
      }
    },
    exit: {
      pymdDescription(token) {
        this.exit(token)
        joinList((this.stack.at(-1) as Parent).children)
      }
    }
  }
}

/** Move the definition that ends `siblings`, and the paragraph before it, into a list. */
function joinList(siblings: RootContent[]): void {
  const details = siblings.pop() as DescriptionDetails
  const before = siblings.at(-1)
  if (!before) {
    for (const node of asText(details)) siblings.push(node)
    return
  }

  const paragraph = termsOf(before)
  if (paragraph) siblings.pop()
  let list = siblings.at(-1)
  if (list?.type !== 'descriptionList') {
    list = listNode()
    siblings.push(list)
  }

  const previous = list.children.at(-1)?.children[0]
  const isLoose = paragraph
    ? hasBlankBetween(paragraph, details)
    : previous?.type === 'paragraph' && !previous.data?.unwrapped
  const [first, second] = details.children
  if (!isLoose && first?.type === 'paragraph' && !(second && hasBlankBetween(first, second))) {
    first.data = {...first.data, unwrapped: true}
  }

  if (paragraph) list.children.push({...termNode(paragraph.children), position: paragraph.position})
  list.children.push(details)
  const start = list.children[0]?.position?.start
  if (start && details.position) list.position = {start: {...start}, end: {...details.position.end}}
}

/** Raw HTML can be a term too. */
function termsOf(node: RootContent): Paragraph | undefined {
  if (node.type === 'html') return {type: 'paragraph', children: [node], position: node.position}
  return node.type === 'paragraph' ? node : undefined
}

function hasBlankBetween(before: RootContent, after: RootContent): boolean {
  return Number(after.position?.start.line) > Number(before.position?.end.line) + 1
}

/** With nothing before it, a colon is only a colon. */
function asText({children}: DescriptionDetails): RootContent[] {
  const [first, ...rest] = children
  const colon = {type: 'text', value: ': '} as const
  if (first?.type !== 'paragraph')
    return [{type: 'paragraph', children: [{...colon, value: ':'}]}, ...children]
  return [{...first, children: [colon, ...first.children]}, ...rest]
}
