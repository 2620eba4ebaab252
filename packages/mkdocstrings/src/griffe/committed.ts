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
  const lines = [...dumps].map(([key, dump]) => JSON.stringify({format: dumpFormat, key, ...dump}))
  return `${lines.sort().join('\n')}\n`
}

/** The dumps in that file, by their keys. One that is damaged or of another format has none. */
export function readCommitted(path: string, context: PluginContext): Map<string, DatedDump> {
  if (!context.exists(path)) return new Map()
  try {
    const lines = context.read(path).trim().split('\n')
    return new Map(
      lines.map((line) => {
        const {format, key, digest, dump} = JSON.parse(line)
        if (format !== dumpFormat) throw new Error('it is not in the format of this version')
        if (!isRecord(dump) || !isWhole(dump)) throw new Error('a package is incomplete')
        return [key, {digest, dump}]
      })
    )
  } catch (error) {
    const reason = `The API dump \`${path}\` is not used: ${(error as Error).message}`
    context.report({ruleId: 'api-dump', reason, advice: rewriteAdvice})
    return new Map()
  }
}

function isWhole(dump: Record<string, unknown>): dump is Record<string, unknown> & PackageDump {
  return isRecord(dump.module) && isRecord(dump.sources) && Array.isArray(dump.unreadable)
}
