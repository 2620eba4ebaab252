import type {PluginContext, PluginMessage, SourcePage} from '@pymd/site'

/** Report a fault in a page's header, at the line of `key` if the page itself has that key. */
export function reportHeader(
  page: SourcePage,
  key: string,
  message: PluginMessage,
  context: PluginContext
): void {
  context.report({...message, file: page.sourcePath, line: lineOf(page, key, context)})
}

function lineOf({sourcePath}: SourcePage, key: string, context: PluginContext): number | undefined {
  try {
    const lines = sourcePath ? context.read(sourcePath).split('\n') : []
    return lines.findIndex((line) => line.startsWith(`${key}:`)) + 1 || undefined
  } catch {
    // The site has already said that the page cannot be read.
    return undefined
  }
}

/** A scalar of YAML as Python prints it. */
export function scalarText(value: unknown): string | undefined {
  if (typeof value === 'boolean') return value ? 'True' : 'False'
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

/** The distinct names in a list of a page's header. One name counts as a list of one. */
export function readNames(page: SourcePage, key: string, context: PluginContext): string[] {
  const values = Object.hasOwn(page.meta, key) ? [page.meta[key]].flat() : []
  const names = values.filter((value) => value !== null && value !== '').map(scalarText)
  if (names.includes(undefined)) {
    const reason = `\`${key}\` must be a list of names, and what is not a name is left out`
    reportHeader(page, key, {ruleId: 'invalid-header', reason, loss: 'navigation'}, context)
  }
  return [...new Set(names)].filter((name) => name !== undefined)
}
