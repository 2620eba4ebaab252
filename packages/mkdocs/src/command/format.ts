import {relative} from 'node:path'
import {printableJson} from '@pymd/util'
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
    const {file = '', line, column, reason, ruleId, source, loss, note, actual} = message
    return {
      file: relative('', file),
      line,
      column,
      severity: severityOf(message),
      reason,
      ruleId,
      source,
      loss,
      advice: note,
      subject: actual
    }
  })
  return `${printableJson({messages, summary: countsOf(result)})}\n`
}
