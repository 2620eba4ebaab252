// `remark-frontmatter` leaves its YAML as text. A YAML parser is larger than this whole plugin,
// which needs only three strings at the top level.

const quoted = /^(?:'((?:[^']|'')*)'|("(?:[^"\\]|\\.)*"))/

/** A top-level key's string, or the first item of its list. Aliases, tags and maps give nothing. */
export function yamlValue(yaml: string, key: string): string | undefined {
  const entry = new RegExp(`^(["']?)${key}\\1 *:(?!\\S)(.*(?:\\r?\\n[ -].*)*)`, 'im').exec(yaml)
  if (!entry) return undefined
  const lines = (entry[2] as string).split('\n').map((line) => line.trim())
  if (/^[>|]/.test(lines[0] as string)) return lines.slice(1).join(' ').trim()

  const filled = lines.filter((line) => line && !line.startsWith('#'))
  const text = filled[0]?.startsWith('- ') ? filled[0].slice(2) : filled.join(' ')
  const isList = text.startsWith('[')
  const item = (isList ? text.slice(1) : text).trimStart()
  const [plain = ''] = item.split(isList ? /[,\]]/ : /\s#/, 1)
  if (/^[&*!{]/.test(plain)) return undefined
  return unquote(item) ?? plain.trim().replace(/^(?:~|null)$/i, '')
}

/** The content of the quoted string that starts a text, if one does. */
export function unquote(text: string): string | undefined {
  const [, single, double] = quoted.exec(text) ?? []
  if (double === undefined) return single?.replaceAll("''", "'")
  try {
    return JSON.parse(double)
  } catch {
    // It has an escape that only YAML knows.
    return double.slice(1, -1)
  }
}
