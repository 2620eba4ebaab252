import {parseEntities} from 'parse-entities'

/** HTML's named, decimal and hexadecimal references, with their semicolon. Any other `&` is text. */
export const characterReference = /&(?:[a-z\d]+|#(?:\d+|x[\da-f]+));/gi

export function decodeReferences(text: string, place: 'text' | 'attribute' = 'text'): string {
  if (!text.includes('&')) return text
  const options = {attribute: place === 'attribute'}
  return text.replace(characterReference, (reference) => parseEntities(reference, options))
}

/** Spell a character as a reference. */
export function encodeCharacter(character: string): string {
  return `&#${character.codePointAt(0)};`
}

/** Keep what looks like a character reference from being read as one. */
export function protectReferences(text: string): string {
  return text.replace(characterReference, (reference) => `&amp;${reference.slice(1)}`)
}

/** At most how many bytes a text takes in a page, with references or percent signs for all but words. */
export function escapedSize(text: string): number {
  return text.length + '%E2%80%A6'.length * text.replace(/[\w ./:-]+/g, '').length
}

// A literal in a function would make a new object for each call.
const unsafeInText = /[&<>]/
const unsafeInAttribute = /["&<>]/

/** Escape text for HTML as the reference does. Most text needs none, which a test finds cheaply. */
export function escapeText(text: string): string {
  if (!unsafeInText.test(text)) return text
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}

/** Escape a value that stands between double quotes. */
export function escapeAttribute(text: string): string {
  return unsafeInAttribute.test(text) ? escapeText(text).replaceAll('"', '&quot;') : text
}
