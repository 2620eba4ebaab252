/** The reference's anchor for a heading: ASCII only, in lower case. */
export function slugify(value: string, separator = '-'): string {
  const isAscii = !/[^ -~]/.test(value)
  return slugifyUnicode(
    isAscii ? value : value.normalize('NFKD').replace(/\P{ASCII}/gu, ''),
    separator
  )
}

/** Like `slugify`, but letters and digits of every script stay. */
export function slugifyUnicode(value: string, separator = '-'): string {
  const gaps =
    separator === '-'
      ? /[-\s]+/g
      : new RegExp(`[${separator.replace(/[\\\]^-]/g, '\\$&')}\\s]+`, 'gu')
  return value
    .replace(/[^\p{L}\p{N}_\s-]|\uFEFF/gu, '')
    .trim()
    .toLowerCase()
    .replace(gaps, () => separator)
}
