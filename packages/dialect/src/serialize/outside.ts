import type {Nodes} from 'mdast'
import type {Handle, State} from 'mdast-util-to-markdown'

/** Starts the real content of a line. micromark lets none into a tree. */
const margin = '\0'

/**
 * Write each definition that has moved into a container back outside of it. Containers add their
 * prefixes to the lines in them, so those are cut off afterwards.
 */
export function withDefinitionsOutside(state: State, write: () => string): string {
  const {pymdSource: source} = state
  const handlers: Record<string, Handle | undefined> = state.handlers
  let hasMargins = false

  for (const type of ['abbrDefinition', 'definition', 'footnoteDefinition']) {
    const handle = handlers[type]
    if (!handle || !source) continue
    handlers[type] = (node: Nodes, ...rest) => {
      const text = handle(node, ...rest)
      const {offset = 0, column = 1} = node.position?.start ?? {}
      if (!node.data?.typedOutside) return text
      hasMargins = true
      const prefix = prefixOf(source.slice(offset - column + 1, offset), state.pymdTabLength ?? 4)
      const lines = ['', ...text.split('\n'), '']
      return lines.map((line) => margin + (line ? prefix + line : prefix.trimEnd())).join('\n')
    }
  }

  const written = write()
  return hasMargins ? cutMargins(written.split('\n')).join('\n') : written
}

/** What stands before a definition, less the spaces that are too few to be a level. */
function prefixOf(before: string, tabLength: number): string {
  const prefix = before.replace(/[^>\t]/g, ' ')
  const levelsStart = Math.max(
    prefix.lastIndexOf('\t') + 1,
    prefix.includes('>') ? prefix.lastIndexOf('>') + 2 : 0
  )
  return prefix.slice(0, prefix.length - (Math.max(0, prefix.length - levelsStart) % tabLength))
}

/** The definition brings the blank lines around it, so those of the containers go. */
function cutMargins(lines: string[]): string[] {
  const isBlank = (line: string | undefined): boolean =>
    line !== undefined && !/[^ >]/.test(line.replace(margin, ''))
  const result: string[] = []
  for (const line of lines) {
    const last = result.at(-1)
    if (isBlank(line) && isBlank(last) && (line + last).includes(margin)) {
      if (line.includes(margin)) result[result.length - 1] = line
    } else {
      result.push(line)
    }
  }
  return result.map((line) => line.slice(line.indexOf(margin) + 1))
}
