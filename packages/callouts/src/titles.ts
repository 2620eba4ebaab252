import {eachBlockParent, maskLiterals} from '@pymd/util'
import type {Blockquote, Paragraph, Root} from 'mdast'

/** Make the bold text that opens a call-out its title. */
export function takeTitles(tree: Root, stripPeriod: boolean): void {
  eachBlockParent(tree, (node) => {
    if (node.type === 'blockquote') takeTitle(node as Blockquote, stripPeriod)
  })
}

function takeTitle(node: Blockquote, stripPeriod: boolean): void {
  const form = node.data?.calloutForm
  const [title, paragraph] = node.children
  if (!form?.takesTitle || title?.type !== 'calloutTitle' || !title.implicit) return
  if (paragraph?.type !== 'paragraph') return
  const [bold] = paragraph.children
  if (bold?.type !== 'strong') return

  title.implicit = false
  title.children = bold.children
  if (title.position && bold.position) title.position.end = {...bold.position.end}
  const last = title.children.at(-1)
  // An escaped period stays.
  if (stripPeriod && last?.type === 'text' && maskLiterals(last).endsWith('.')) {
    form.period = true
    last.value = last.value.slice(0, -1)
    if (!last.value) title.children.pop()
  }

  paragraph.children.shift()
  trimStart(paragraph)
  const start = paragraph.children[0]?.position?.start
  if (paragraph.children.length === 0) node.children.splice(1, 1)
  else if (paragraph.position && start) paragraph.position.start = {...start}
}

/** Drop the spaces or the break between the title and the text. */
function trimStart({children}: Paragraph): void {
  for (
    let first = children[0];
    first?.type === 'text' || first?.type === 'break';
    first = children[0]
  ) {
    if (first.type === 'text') first.value = first.value.replace(/^[ \n\r]+/, '')
    if (first.type === 'text' && first.value) return
    children.shift()
  }
}
