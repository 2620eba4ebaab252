import type {PluginMessage} from '@pymd/site'
import type {Mistake} from '../environment.js'

const rules = {
  syntax: ['template-syntax', 'A template tag cannot be read, and stays as text'],
  missing: ['missing-macro', 'A template tag cannot be worked out'],
  undefined: ['missing-macro', 'A template tag prints nothing of use'],
  limit: ['template-limit', 'The template is left as it is written'],
  other: ['template-error', 'A template tag cannot be worked out']
} as const

/** The message for a template's mistake, still without its place. */
export function toMessage({kind, reason}: Mistake): PluginMessage {
  const [ruleId, outcome] = rules[kind]
  const advice = kind === 'syntax' ? 'If it is meant as text, put it in a `raw` block.' : undefined
  return {
    ruleId,
    reason: `${outcome}: ${reason}`,
    advice,
    loss: kind === 'syntax' ? undefined : 'content'
  }
}

/** The message for a file of data that is left out. */
export function dataMessage(file: string, error: unknown): PluginMessage {
  const {message, line} = error as Error & {line?: number}
  return {
    ruleId: 'bad-data',
    reason: `The data file is left out: ${message}`,
    loss: 'content',
    file,
    line
  }
}
