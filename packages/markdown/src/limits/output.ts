// The budget for repeats leaves out the markup that each line gets, and counts characters before
// they are escaped. For text from strangers, these two checks bound the page as a whole.
import {LimitError, type TocToken} from '@pymd/util'
import type {Parents} from 'hast'
import type {VFile} from 'vfile'
import {findCode, makePlain} from './plain-code.js'

/** Shorter input may grow as if it were this long. */
const floor = 100_000
const bytesPerByte = 50
/** The elements and attributes that such a text may make. Each further character allows two more. */
const elementsAtFloor = 70_000

/**
 * Refuse a tree that would keep the sanitizer busy out of all proportion to its text, unless it
 * fits once its largest pieces of code are plain.
 */
export function checkElements(tree: Parents, file: VFile): void {
  const budget = elementsAtFloor + 2 * Math.max(0, file.value.length - floor)
  let count = countElements(tree) + countEntries(file.data.pymd?.tocTokens ?? [])
  if (count <= budget) return

  const pieces = findCode(tree).map((piece) => ({...piece, size: countElements(piece.code)}))
  const plain = pieces
    .sort((a, b) => b.size - a.size)
    .filter(({size}) => {
      if (count <= budget) return false
      count -= size
      return true
    })
  if (count > budget) throw overBudget(budget, 'elements and attributes')

  for (const {code} of plain) makePlain(code)
  const what =
    plain.length === 1 ? 'this code stays' : `this and ${plain.length - 1} more pieces of code stay`
  file.message(
    `Colours pass this document's budget of ${budget} elements and attributes, so ${what} plain`,
    {place: plain[0]?.place, source: 'remark-pymd', ruleId: 'highlight-limit'}
  )
}

/** Refuse a page that is out of all proportion to its text. */
export function checkOutput(html: string, text: string): void {
  // No code unit takes more than three bytes.
  if (html.length * 3 <= floor * bytesPerByte) return
  const budget = Math.max(floor, bytesOf(text)) * bytesPerByte
  if (bytesOf(html) > budget) throw overBudget(budget, 'bytes')
}

function overBudget(budget: number, unit: string): LimitError {
  const message = `Output passes this document's budget of ${budget} ${unit}`
  return Object.assign(new LimitError('maxLength', budget), {message})
}

function countElements({children}: Parents): number {
  let count = 0
  for (const node of children) {
    if (node.type !== 'element') continue
    count += 1 + Object.keys(node.properties ?? {}).length + countElements(node)
  }
  return count
}

/** The table of contents is sanitized too, and then each entry's HTML in a run of its own. */
function countEntries(tokens: TocToken[]): number {
  let count = 0
  for (const {html, children} of tokens)
    count += (html.includes('<') ? 20 : 6) + countEntries(children)
  return count
}

function bytesOf(text: string): number {
  let size = text.length
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    // Each half of a surrogate pair takes two bytes.
    if (code > 0x7f) size += code > 0x7ff && (code < 0xd800 || code > 0xdfff) ? 2 : 1
  }
  return size
}
