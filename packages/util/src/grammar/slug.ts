/** The reference's anchor for a heading: ASCII only, in lower case. */
export function slugify(value: string, separator = '-'): string {
  return slugifyUnicode(normalizeText(value, 'NFKD').replace(/[\u0080-\uFFFF]+/g, ''), separator)
}

/**
 * Sorting a run of combining marks takes quadratic time. So, as in Unicode's stream-safe format,
 * a joiner follows every thirtieth. No slug keeps it.
 */
export function normalizeText(text: string, form: string | undefined): string {
  if (!/[^ -~]/.test(text)) return text
  return text.replace(/[\p{M}\uFF9E\uFF9F]{30}/gu, '$&\u034F').normalize(form)
}

/** Like `slugify`, but letters and digits of every script stay. */
export function slugifyUnicode(value: string, separator = '-'): string {
  const gaps =
    separator === '-'
      ? /[-\s]+/g
      : new RegExp(`[${separator.replace(/[\\\]^-]/g, '\\$&')}\\s]+`, 'gu')
  // The pattern for all scripts is slow to compile, and most pages can do without it.
  const others = /[^ -~]/.test(value) ? /[^\p{L}\p{N}_\s-]|\uFEFF/gu : /[^\w -]/g
  return value
    .replace(others, '')
    .trim()
    .toLowerCase()
    .replace(gaps, () => separator)
}
