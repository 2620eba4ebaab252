/** Control characters but tab and line feed, and the marks that reorder text on a screen. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the purpose.
const steersTerminal = /[\0-\x08\x0B-\x1F\x7F-\x9F\u2028-\u202E\u2066-\u2069]/g

/** Replace each character that a terminal would obey, and not show. */
export function replaceControls(text: string, spell: (character: string) => string): string {
  return text.replace(steersTerminal, spell)
}

/** One line for a terminal, whatever a file's name or content has put in the text. */
export function printable(text: string): string {
  return replaceControls(text, () => '\n').replace(/[\t\n]+/g, ' ')
}

/** JSON that is harmless in a terminal. `JSON.stringify` escapes only the first 32 characters. */
export function printableJson(value: unknown): string {
  return replaceControls(
    JSON.stringify(value),
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
