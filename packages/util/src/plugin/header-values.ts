/**
 * A header's values as a host's schema wants them. `Title` becomes `title`, but `pubDate` stays as
 * it is. The keys in `lists` always hold a list.
 */
export function normalizeHeader(
  values: Readonly<Record<string, unknown>>,
  lists: readonly string[]
): Record<string, unknown> {
  const listKeys = new Set(lists.map(normalizeKey))
  return Object.fromEntries(
    Object.entries(values).map(([given, value]) => {
      const key = normalizeKey(given)
      return [key, listKeys.has(key) ? toList(value) : value]
    })
  )
}

/** The same for `Key: value` lines. A key with one line holds a string. */
export function normalizeHeaderLines(
  values: Readonly<Record<string, string[]>>,
  lists: readonly string[]
): Record<string, unknown> {
  const listKeys = new Set(lists.map(normalizeKey))
  return Object.fromEntries(
    Object.entries(values).map(([key, lines]) => [
      key,
      listKeys.has(key) ? lines.flatMap(toList) : lines.length === 1 ? lines[0] : lines
    ])
  )
}

function normalizeKey(key: string): string {
  return /^[A-Z]/.test(key) ? key.toLowerCase() : key
}

/** As in Pelican, semicolons let the items have commas. */
function toList(value: unknown): unknown[] {
  if (typeof value !== 'string') return [value ?? []].flat()
  const items = value.split(value.includes(';') ? ';' : ',')
  return items.map((item) => item.trim()).filter(Boolean)
}
