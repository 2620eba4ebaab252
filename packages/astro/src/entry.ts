import {parseFrontmatter} from '@astrojs/markdown-remark'
import {parseMeta} from '@pymd/markdown'
import {normalizeHeader, normalizeHeaderLines} from '@pymd/util'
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
  const {data, body} = await readHeader(text, lists, readFrontmatter)
  return {data: normalizeHeader(data, lists), body}
}

async function readHeader(
  text: string,
  lists: readonly string[],
  readFrontmatter: ReadFrontmatter
): Promise<EntryInfo> {
  const {values, offset} = parseMeta(text)
  const header = text.slice(0, offset)
  const bare: EntryInfo = {
    data: normalizeHeaderLines(values, lists),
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
