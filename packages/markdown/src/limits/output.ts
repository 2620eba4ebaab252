import {LimitError} from '@pymd/util'

const bytesPerByte = 50
/** Shorter input may grow as if it had this many bytes. */
const floor = 100_000

/**
 * Refuse a page that is out of all proportion to its text. The budget for repeats counts
 * characters before they are escaped and encoded, and leaves out the markup that each line gets.
 */
export function checkOutput(html: string, text: string): void {
  // No code unit takes more than three bytes.
  if (html.length * 3 <= floor * bytesPerByte) return
  const budget = Math.max(floor, bytesOf(text)) * bytesPerByte
  if (bytesOf(html) <= budget) return

  const message = `Output is longer than this document's budget (${budget} bytes)`
  throw Object.assign(new LimitError('maxLength', budget), {message})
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
