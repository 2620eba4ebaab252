import {isUtf8} from 'node:buffer'
import {readFileSync} from 'node:fs'

const byteOrderMarks: Record<string, string> = {fffe: 'utf-16le', feff: 'utf-16be'}

/** A page's text. It is UTF-8, unless a byte-order mark says otherwise. */
export function readText(path: string): string {
  const asUtf8 = readFileSync(path, 'utf8')
  // Invalid bytes and UTF-16's marks become U+FFFD, but a page may have that character of its own.
  const bytes = asUtf8.includes('\uFFFD') ? readFileSync(path) : undefined
  const encoding = bytes && byteOrderMarks[bytes.toString('hex', 0, 2)]
  const decoded = encoding ? new TextDecoder(encoding).decode(bytes) : asUtf8.replace(/^\uFEFF/, '')
  const text = decoded.replace(/\r\n?/g, '\n')
  if (/^[^\0]?\0[^\0]\0/.test(text)) {
    throw new Error('It looks like UTF-16 without a byte-order mark; save the page as UTF-8')
  }
  if (!bytes || encoding || isUtf8(bytes)) return text
  const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length
  throw Object.assign(new Error(`Line ${line} is not valid UTF-8; save the page as UTF-8`), {line})
}
