import {isUtf8} from 'node:buffer'
import {readFileSync} from 'node:fs'

const byteOrderMarks: Record<string, string> = {fffe: 'utf-16le', feff: 'utf-16be'}

/** A page's text. It is UTF-8, unless a byte-order mark says otherwise. */
export function readText(path: string): string {
  const bytes = readFileSync(path)
  const encoding = byteOrderMarks[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n')
  if (/^[^\0]?\0[^\0]\0/.test(text)) {
    throw new Error('It looks like UTF-16 without a byte-order mark; save the page as UTF-8')
  }
  // Invalid bytes become U+FFFD, but a page may have that character of its own.
  const suspect = text.indexOf('\uFFFD')
  if (suspect === -1 || encoding !== 'utf-8' || isUtf8(bytes)) return text
  const line = text.slice(0, suspect).split('\n').length
  throw Object.assign(new Error(`Line ${line} is not valid UTF-8; save the page as UTF-8`), {line})
}
