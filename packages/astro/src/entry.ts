import {parseFrontmatter} from '@astrojs/markdown-remark'
import {parseMeta} from '@pymd/markdown'
import type {EntryInfo} from './host.js'

type ReadFrontmatter = (text: string) => Promise<EntryInfo>

/** A fenced header up to a closer of dots, which Astro does not know. */
const dottedCloser = /^(---[ \t]*\n(?:(?!---|\.\.\.).+\n)*)\.\.\.(?=[ \t]*(?:\n|$))/

/**
 * Split a file into its header's values and its body. Blank lines stand in for the header, which
 * keeps line numbers true and a first `Note: …` in the text.
 */
export async function readEntry(
  contents: string,
  lists: readonly string[],
  readFrontmatter: ReadFrontmatter
): Promise<EntryInfo> {
  const text = contents
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(dottedCloser, '$1---')
  const listKeys = new Set(lists.map(normalizeKey))
  const {data, body} = await readHeader(text, listKeys, readFrontmatter)
  const entries = Object.entries(data).map(([given, value]) => {
    const key = normalizeKey(given)
    return [key, listKeys.has(key) ? toList(value) : value]
  })
  return {data: Object.fromEntries(entries), body}
}

async function readHeader(
  text: string,
  listKeys: ReadonlySet<string>,
  readFrontmatter: ReadFrontmatter
): Promise<EntryInfo> {
  const {values, offset} = parseMeta(text)
  const header = text.slice(0, offset)
  const bare: EntryInfo = {
    data: Object.fromEntries(
      Object.entries(values).map(([key, lines]) => [
        key,
        listKeys.has(key) ? lines.flatMap(toList) : lines.length === 1 ? lines[0] : lines
      ])
    ),
    body: header.replace(/[^\n]/g, '') + text.slice(offset)
  }
  if (offset > 0 && !text.startsWith('---')) return bare

  try {
    const {data} = await readFrontmatter(text)
    // Without a map between them, two `---` lines are rules, and Astro would drop what they hold.
    if (Array.isArray(data) || Object.keys(data).length === 0) {
      return /^---\s*---/.test(text) ? {data: {}, body: withoutFrontmatter(text)} : bare
    }
    return {data, body: withoutFrontmatter(text)}
  } catch (error) {
    // `Title: Tides: a primer` is no YAML, but it is a header.
    if (/\n---.*\n?$/.test(header)) return bare
    throw error
  }
}

function withoutFrontmatter(text: string): string {
  return parseFrontmatter(text, {frontmatter: 'empty-with-lines'}).content
}

/** `Title` is `title` in YAML too, but `pubDate` stays as it is. */
function normalizeKey(key: string): string {
  return /^[A-Z]/.test(key) ? key.toLowerCase() : key
}

/** As in Pelican, semicolons let the items have commas. */
function toList(value: unknown): unknown[] {
  if (typeof value !== 'string') return [value ?? []].flat()
  const items = value.split(value.includes(';') ? ';' : ',')
  return items.map((item) => item.trim()).filter(Boolean)
}
