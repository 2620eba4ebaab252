import type {PluginContext} from '@pymd/site'
import {isRecord} from '@pymd/util'
import {dumpFormat, type PackageDump} from './dump.js'

/** A dump, and the digest of the sources that it was made from, if they are the project's. */
export interface DatedDump {
  digest?: string | undefined
  dump: PackageDump
}

export const rewriteAdvice = 'Run `pymd-mkdocs api-dump` where Griffe is installed.'

/** The text of the file that stands in for Griffe. Each package has a line. */
export function formatCommitted(dumps: ReadonlyMap<string, DatedDump>): string {
  const lines = [...dumps].map(([key, dump]) => `${JSON.stringify(key)}:${JSON.stringify(dump)}`)
  return `{"format":${dumpFormat},"packages":{\n${lines.sort().join(',\n')}\n}}\n`
}

/** The dumps in that file, by their keys. One that is damaged or of another format has none. */
export function readCommitted(path: string, context: PluginContext): Map<string, DatedDump> {
  if (!context.exists(path)) return new Map()
  try {
    const {format, packages} = JSON.parse(context.read(path))
    if (format !== dumpFormat) throw new Error('it is not in the format of this version')
    const dumps = Object.entries<DatedDump>(packages)
    if (!dumps.every(([, {dump}]) => isWhole(dump))) throw new Error('a package is incomplete')
    return new Map(dumps)
  } catch (error) {
    const reason = `The API dump \`${path}\` is not used: ${(error as Error).message}`
    context.report({ruleId: 'api-dump', reason, advice: rewriteAdvice})
    return new Map()
  }
}

function isWhole({module, sources, unreadable}: PackageDump): boolean {
  return typeof module.name === 'string' && isRecord(sources) && Array.isArray(unreadable)
}
