/// <reference types="node" />
import iconv from 'iconv-lite'

const byteOrderMarks: Array<[encoding: string, hex: string]> = [
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-8', 'efbbbf'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff']
]

/** Python's names that iconv-lite lacks. */
const aliases = new Map([
  ['utf8sig', 'utf-8'],
  ['u8', 'utf-8'],
  ['macroman', 'macintosh'],
  ['latin', 'latin1']
])

export class EncodingError extends Error {
  override name = 'EncodingError'

  constructor(problem: string, example: string) {
    super(
      `${problem}; name the file's encoding with \`-e\` (the option \`encoding\`), as in \`-e ${example}\``
    )
  }
}

function bare(encoding: string): string {
  return encoding.toLowerCase().replace(/[^a-z\d]/g, '')
}

/** The name under which iconv-lite knows an encoding. Throws if it knows none. */
export function resolveEncoding(encoding: unknown): string {
  // Most runs need only this one, and so never load iconv-lite.
  if (typeof encoding === 'string' && bare(encoding) === 'utf8') return 'utf-8'
  const name = typeof encoding === 'string' ? (aliases.get(bare(encoding)) ?? encoding) : ''
  const isKnown: boolean = iconv.encodingExists(name)
  if (!isKnown || /^(?:base64|hex|internal|constructor)$/.test(bare(name))) {
    throw new TypeError(
      `unknown encoding ${JSON.stringify(encoding)}; try utf-8, utf-16, latin-1, cp1252 or shift_jis`
    )
  }
  return name
}

/** Decode a file by its byte-order mark, or else by `encoding`. Invalid bytes are an error. */
export function decode(bytes: Buffer, encoding: string | null | undefined): string {
  const start = bytes.toString('hex', 0, 4)
  const [marked, mark = ''] = byteOrderMarks.find(([, hex]) => start.startsWith(hex)) ?? []
  const name = marked ?? resolveEncoding(encoding ?? 'utf-8')
  const content = bytes.subarray(mark.length / 2)
  const text =
    name === 'utf-8' ? content.toString() : iconv.decode(content, name, {stripBOM: false})

  if (!marked && !encoding && looksLikeUtf16(text)) {
    throw new EncodingError('looks like UTF-16 without a byte-order mark', 'utf-16le')
  }
  const invalid = firstInvalid(text, content, name)
  if (invalid !== -1) {
    const line = text.slice(0, invalid).split(/\r\n?|\n/).length
    throw new EncodingError(
      `line ${line} is not valid ${marked ?? encoding ?? 'utf-8'}`,
      bare(name) === 'utf8' ? 'cp1252' : 'utf-8'
    )
  }
  return text
}

/** In UTF-16, every ASCII character has a zero byte, which is valid UTF-8. */
function looksLikeUtf16(text: string): boolean {
  const sample = text.slice(0, 1024)
  const zeros = sample.split('\0').length - 1
  return zeros > 1 && zeros * 5 > sample.length
}

/** Decoders write U+FFFD for invalid bytes, but Unicode text may have that character of its own. */
function firstInvalid(text: string, bytes: Buffer, encoding: string): number {
  const unit = /^utf16/.test(bare(encoding)) ? 2 : /^utf32/.test(bare(encoding)) ? 4 : 1
  if (bytes.length % unit !== 0) return text.length
  const loneSurrogate = unit === 1 ? -1 : text.search(/\p{Surrogate}/u)
  if (loneSurrogate !== -1 || unit === 2) return loneSurrogate
  const replacement = text.indexOf('\uFFFD')
  return replacement !== -1 && iconv.encode(text, encoding).equals(bytes) ? -1 : replacement
}

/** Encode HTML, with character references for what the encoding cannot hold. */
export function encode(html: string, encoding: string | null | undefined): Buffer {
  const name = resolveEncoding(encoding ?? 'utf-8')
  if (name === 'utf-8')
    return Buffer.from(bare(encoding ?? '') === 'utf8sig' ? `\uFEFF${html}` : html)
  if (bare(name).startsWith('utf')) return iconv.encode(html, name)

  const spellings = new Map<string, string>()
  const encodable = html.replace(/\P{ASCII}/gu, (character) => {
    if (!spellings.has(character)) {
      const fits =
        character !== '\uFFFD' && iconv.decode(iconv.encode(character, name), name) === character
      spellings.set(character, fits ? character : `&#${character.codePointAt(0)};`)
    }
    return spellings.get(character) as string
  })
  return iconv.encode(encodable, name)
}
