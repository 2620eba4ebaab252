import type {Token} from '@pymd/highlighter'
import {escapeText} from '@pymd/util'
import {toHtml} from 'hast-util-to-html'
import type {Edit} from '../code/block.js'

export interface LineSettings {
  isMarked(line: number): boolean
  firstNumber: number | undefined
  edits: Edit[]
}

/** Of Pygments' classes, those that `style.css` gives no colour, and that need no element. */
const uncoloured = /^(?:n|nx|p|w|x|go|err)?$/

/** The lines of a block in Expressive Code's markup. */
export function linesHtml(lines: Token[][], {isMarked, firstNumber, edits}: LineSettings): string {
  const editsByLine = new Map<number, Edit[]>()
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    editsByLine.set(edit.line, [...(editsByLine.get(edit.line) ?? []), edit])
  }
  const html = lines.map((tokens, index) => {
    const own = editsByLine.get(index)
    const code = (own ? editedHtml(tokens, own) : tokensHtml(tokens)) || '\n'
    const gutter =
      firstNumber === undefined
        ? ''
        : `<div class="gutter" data-pagefind-ignore><div class="ln" aria-hidden="true">${firstNumber + index}</div></div>`
    const mark = isMarked(index + 1) ? ' highlight mark' : ''
    return `<div class="ec-line${mark}">${gutter}<div class="code">${code}</div></div>`
  })
  return html.join('')
}

function tokensHtml(tokens: Token[]): string {
  let html = ''
  for (const {type, value} of tokens) {
    html += uncoloured.test(type)
      ? escapeText(value)
      : `<span class="${type}">${escapeText(value)}</span>`
  }
  return html
}

function editedHtml(tokens: Token[], edits: Edit[]): string {
  let [html, from] = ['', 0]
  for (const {start, end, node} of edits) {
    html += tokensHtml(between(tokens, from, start)) + toHtml(node)
    from = end
  }
  return html + tokensHtml(between(tokens, from, Number.POSITIVE_INFINITY))
}

function between(tokens: Token[], start: number, end: number): Token[] {
  let column = 0
  return tokens.flatMap(({type, value}) => {
    const part = value.slice(Math.max(0, start - column), Math.max(0, end - column))
    column += value.length
    return part ? {type, value: part} : []
  })
}
