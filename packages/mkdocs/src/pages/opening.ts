// Mostly, a page's first line or two tell whether it starts with an `h1`, and what that says.

/** A reference, a comment, an include or an edit, which text elsewhere completes. */
const dependent = /\[(?![^[\]^]*\]\()|\{(?![ #.:])|<!|8</

/** Raw HTML, a lower heading, an image, an admonition, a quote, or words that are no header's key. */
const otherBlock = /^(?:<(?!h1)|##|!|>|(?![\w-]+:)[\p{L}\p{N}])/iu

/** The start of a page's body, if it gives the same title as the whole. */
export function openingOf(body: string): string | undefined {
  const [opening = '', underline] = /^[^\n]*(\n {0,3}=[^\n]*)?/.exec(body) ?? []
  if (otherBlock.test(opening) && !underline) return opening
  const isHeading = opening.startsWith('#') || (underline && /^[\p{L}\p{N}]/u.test(opening))
  return isHeading && !dependent.test(opening) && !/^[\w-]+:/.test(opening) ? opening : undefined
}
