import {relative} from 'node:path'
import {printable, printableJson} from '@pymd/util'
import type {VFileMessage} from 'vfile-message'
import type {CheckResult} from '../check/check-site.js'

type Severity = 'error' | 'warning' | 'info'

export function severityOf({fatal}: VFileMessage): Severity {
  return fatal ? 'error' : fatal === false ? 'warning' : 'info'
}

export function countsOf({messages, pageCount}: CheckResult) {
  const count = (severity: Severity): number =>
    messages.filter((message) => severityOf(message) === severity).length
  return {
    pages: pageCount,
    errors: count('error'),
    warnings: count('warning'),
    infos: count('info')
  }
}

export function toJson(result: CheckResult): string {
  const messages = result.messages.map((message) => {
    const {file = '', line, column, reason, ruleId, source} = message
    return {
      file: relative('', file),
      line,
      column,
      severity: severityOf(message),
      reason,
      ruleId,
      source
    }
  })
  return `${printableJson({messages, summary: countsOf(result)})}\n`
}

/** A line for each message, starting with `file:line:column`, which editors link; then a summary. */
export function toText(result: CheckResult): string {
  const byRule = new Map<string, number>()
  const lines = result.messages.map((message) => {
    const {file = '', line, column, reason, ruleId = 'other'} = message
    byRule.set(ruleId, (byRule.get(ruleId) ?? 0) + 1)
    const place = [relative('', file), line, column].filter(Boolean).join(':')
    return `${place}: ${severityOf(message)}: ${reason} [${ruleId}]`
  })

  const {pages, errors, warnings, infos} = countsOf(result)
  const checked = `Checked ${counted(pages, 'page')}`
  if (lines.length === 0) return `${checked}: no problems\n`
  const kinds = [...byRule].sort((a, b) => b[1] - a[1]).map(([rule, count]) => `${count} ${rule}`)
  const total = `${checked}: ${counted(errors, 'error')}, ${counted(warnings, 'warning')}, ${infos} info`
  return `${[...lines, '', kinds.join(', '), total].map(printable).join('\n')}\n`
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}
