import {LimitError, printable} from '@pymd/util'
import {print, stderr} from './standard-streams.js'

/** A mistake in the command line. */
export class UsageError extends Error {}

export function printError(error: unknown): void {
  const flag =
    error instanceof LimitError &&
    error.message.includes(error.limit) &&
    (error.limit === 'maxDepth' ? '--max-depth' : '--max-length')
  printLine(messageOf(error) + (flag ? `; change it with ${flag}` : ''))
}

/** One line on standard error, whatever a file's name or content has put in the text. */
export function printLine(text: string): void {
  print(stderr, `pymd: ${printable(text)}\n`)
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/^pymd: /, '')
}
