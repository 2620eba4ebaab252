/** Python's names that the web does not know, without their hyphens and underscores. */
const aliases = new Map([
  ['utf8sig', 'utf-8'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['macroman', 'macintosh']
])

export interface Decoder {
  /** Throws on bytes that are not in the encoding. */
  decode(bytes: Uint8Array): string
}

declare const TextDecoder: new (label: string, options: {fatal: boolean}) => Decoder

/** The decoder for an encoding's name in Python's spelling or the web's, if there is one. */
export function decoderFor(encoding: string): Decoder | undefined {
  const bare = encoding.toLowerCase().replace(/[-_]/g, '')
  for (const label of [aliases.get(bare) ?? encoding, encoding.replaceAll('_', '-'), bare]) {
    try {
      return new TextDecoder(label, {fatal: true})
    } catch {
      // The next spelling may be known.
    }
  }
  return undefined
}
