import {parseEntities} from 'parse-entities'

/** What the reference leaves for the browser to decode. Any other `&` is text. */
export const characterReference = /&(?:#\d+|#[xX][\da-fA-F]+|[a-zA-Z\d]+);/g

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
