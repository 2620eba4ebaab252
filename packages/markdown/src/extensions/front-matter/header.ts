// MkDocs' header: a YAML map between fences, or else bare `Key: value` lines.
import {type Meta, parseMeta} from '@pymd/remark-meta'
import {endOfLine, isRecord} from '@pymd/util'
import type {Schema} from 'js-yaml'
import {typedSchema} from '../../config/scalars.js'
import {parseYaml, YamlError} from '../../config/yaml.js'

export interface FrontMatter {
  /** The header's values, with YAML's types. Dates stay text. */
  meta: Record<string, unknown>
  /** The text after the header and its blank lines. */
  body: string
}

/** The lines between an opening `---` and the next `---` or `...`, and where that ends. */
export function findYamlBlock(text: string): {value: string; end: number} | undefined {
  const lineAt = (start: number): string => text.slice(start, endOfLine(text, start))
  const isFence = (line: string, fence: string): boolean =>
    line.startsWith(fence) && !/[^ \t]/.test(line.slice(fence.length))

  const opening = lineAt(0)
  if (!isFence(opening, '---')) return undefined
  const first = opening.length + 1
  // The block has at least one line, even if that is a fence.
  for (let start = first + lineAt(first).length + 1; start < text.length; ) {
    const line = lineAt(start)
    if (isFence(line, '---') || isFence(line, '...')) {
      return {value: text.slice(first, start - 1), end: start + line.length}
    }
    start += line.length + 1
  }
  return undefined
}

/** Take the header off a page as MkDocs does, without converting the page. */
export function splitFrontMatter(page: string): FrontMatter {
  const text = normalize(page)
  const from = (offset: number): string => text.slice(offset).replace(/^\n+/, '')
  if (text.startsWith('---')) {
    const {value = '', end = 0} = findYamlBlock(text) ?? {}
    // The dialect expands tabs before it reads a header, and both must find the same one.
    const indented = value.replace(/^\t+/gm, (tabs) => '    '.repeat(tabs.length))
    const meta = readYaml(indented, typedSchema())
    return isRecord(meta) ? {meta, body: from(end)} : {meta: {}, body: text}
  }

  const header = readBareHeader(text)
  const entries = Object.entries(header?.node.values ?? {})
  return {
    meta: Object.fromEntries(entries.map(([key, lines]) => [key, lines.join(' ')])),
    body: from(header?.end ?? 0)
  }
}

export function normalize(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')
}

/** `end` is the header's length, without its last line ending. */
export function readBareHeader(text: string): {node: Meta; end: number} | undefined {
  const {values, offset} = parseMeta(text)
  if (Object.keys(values).length === 0) return undefined
  // Unlike `meta`, MkDocs knows no closer here.
  const lines = text.slice(0, offset).replace(/\n(?:(?:---|\.\.\.).*|[ \t]*)\n?$/, '')
  return {node: {type: 'meta', value: '', values, fenced: false, source: lines}, end: lines.length}
}

/** The header as the extension `meta` reads it, which may be fenced without being YAML. */
export function readMetaHeader(text: string): ReturnType<typeof readBareHeader> {
  const {values, offset} = parseMeta(text)
  const [emptyFence = ''] = /^-{3,} *(?:\n(?:---|\.\.\.).*)?(?=\n|$)/.exec(text) ?? []
  const source = text.slice(0, offset).trimEnd() || emptyFence
  if (!source) return undefined
  const fenced = source.startsWith('---')
  return {node: {type: 'meta', value: '', values, fenced, source}, end: source.length}
}

/** A header's value, or the `YamlError` that says what is wrong with it. */
export function readYaml(text: string, schema: Schema): unknown {
  try {
    return parseYaml(text, schema)
  } catch (error) {
    if (error instanceof YamlError) return error
    throw error
  }
}
