import {
  checkOptions,
  describeValue,
  is,
  isRecord,
  normalizeHeader,
  normalizeHeaderLines,
  type Schema
} from '@pymd/util'
import {parseMeta} from './header.js'

export interface SplitOptions {
  /** Reads what stands between `---` lines. Without it, that is read as `Key: value` lines too. */
  parseYaml?: ((yaml: string) => unknown) | undefined
  /** The keys that hold lists, such as `tags`. Their text is split at `;`, or else at `,`. */
  lists?: readonly string[] | undefined
}

export type SplitHeader = {
  /** The header's values. A key that starts with a capital is put in lower case. */
  data: Record<string, unknown>
  /** The text, with blank lines in place of the header. */
  content: string
}

const schema: Schema<SplitOptions> = {parseYaml: is.syncFunction, lists: is.listOf(is.string)}

/**
 * Take the header off a file, for a host that checks it against a schema. It reads both
 * `Key: value` lines and YAML front matter. The blank lines in the content keep line numbers true,
 * and keep a first paragraph such as `Note: …` from being taken for another header.
 */
export function splitHeader(file: string, options?: Readonly<SplitOptions> | null): SplitHeader {
  if (typeof file !== 'string') {
    throw new TypeError(`splitHeader: expected a string, not ${describeValue(file)}`)
  }
  const {parseYaml, lists = []} = checkOptions('splitHeader', schema, options)
  const text = file.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  const from = (offset: number): string =>
    text.slice(0, offset).replace(/[^\n]/g, '') + text.slice(offset)

  const {values, offset} = parseMeta(text)
  const asLines = {data: normalizeHeaderLines(values, lists), content: from(offset)}
  const {block, yaml = ''} = findFrontMatter(text) ?? {}
  if (block === undefined) return asLines
  if (yaml.trim() === '') return {data: {}, content: from(block.length)}
  if (!parseYaml) return asLines

  try {
    const data = parseYaml(yaml)
    // Without a map between them, the two lines are rules.
    return isRecord(data)
      ? {data: normalizeHeader(data, lists), content: from(block.length)}
      : asLines
  } catch (error) {
    // `Title: Tides: a primer` is no YAML, but it is a header.
    if (offset === block.length) return asLines
    throw error
  }
}

/** The lines from a first `---` to the next `---` or `...`, and what is between those two. */
function findFrontMatter(text: string): {block: string; yaml: string} | undefined {
  if (!text.startsWith('---')) return undefined
  const lines = text.split(/(?<=\n)/)
  const isFence = (line: string, mark: string): boolean =>
    line.startsWith(mark) && /^[ \t\n]*$/.test(line.slice(mark.length))
  const end = lines.findIndex(
    (line, at) => at > 0 && (isFence(line, '---') || isFence(line, '...'))
  )
  if (end === -1 || !isFence(lines[0] as string, '---')) return undefined
  return {block: lines.slice(0, end + 1).join(''), yaml: lines.slice(1, end).join('')}
}
