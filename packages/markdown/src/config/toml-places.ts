// The TOML reader gives no places, so this walks the keys and brackets of a text that it has taken.
import type {SettingPath} from './document.js'

export interface Place {
  line: number
  /** How many settings are written before this one. */
  order: number
}

const tokens =
  /#.*|"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\])*"|'[^']*'|[\n[\]{}=,.]|[^\s[\]{}=,.#]+/g

/** A name with dots, such as `pymdownx.tabbed`, is found however it was split into tables. */
export const placeKey = (path: SettingPath): string => path.join('.')

/** Where each key and item of a valid TOML text first stands, by its `placeKey`. */
export function placesOfToml(text: string, unquote: (key: string) => string): Map<string, Place> {
  const places = new Map<string, Place>()
  /** The number of tables so far in each `[[list]]`. */
  const lengths = new Map<string, number>()
  const source = text.matchAll(tokens)
  let token = ''
  let line = 1

  let table: SettingPath = []
  for (advance(); token; ) {
    if (is('\n')) advance()
    else if (is('[')) table = readHeader()
    else readPair(table)
  }
  return places

  function is(...marks: string[]): boolean {
    return marks.includes(token)
  }

  function advance(): void {
    line += token.split('\n').length - 1
    token = source.next().value?.[0] ?? ''
    if (token.startsWith('#')) advance()
  }

  function note(path: SettingPath): SettingPath {
    if (!places.has(placeKey(path))) places.set(placeKey(path), {line, order: places.size})
    return path
  }

  function readKey(from: SettingPath): SettingPath {
    const path = note([...from, /^["']/.test(token) ? unquote(token) : token])
    advance()
    if (!is('.')) return path
    advance()
    const length = lengths.get(placeKey(path))
    return readKey(length ? [...path, length - 1] : path)
  }

  function readHeader(): SettingPath {
    advance()
    const isList = is('[')
    if (isList) advance()
    const path = readKey([])
    while (is(']')) advance()
    if (!isList) return path
    const length = lengths.get(placeKey(path)) ?? 0
    lengths.set(placeKey(path), length + 1)
    return note([...path, length])
  }

  function readPair(parent: SettingPath): void {
    const path = readKey(parent)
    advance()
    readValue(path)
  }

  function readValue(path: SettingPath): void {
    if (is('[')) readItems(']', (index) => readValue(note([...path, index])))
    else if (is('{')) readItems('}', () => readPair(path))
    else while (!is('', '\n', ',', ']', '}')) advance()
  }

  function readItems(closer: string, readItem: (index: number) => void): void {
    let index = 0
    for (advance(); !is('', closer); ) {
      if (is('\n', ',')) advance()
      else readItem(index++)
    }
    advance()
  }
}
