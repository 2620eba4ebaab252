/** As Python's `str.title()`: each run of letters starts with a capital. */
export function titleCase(text: string): string {
  return text.replace(
    /(\p{L})(\p{L}*)/gu,
    (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase()
  )
}
