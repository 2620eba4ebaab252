import {LimitError} from '@pymd/util'

/** A mistake in the command line. */
export class UsageError extends Error {}

export function printError(error: unknown): void {
  const flag =
    error instanceof LimitError && (error.limit === 'maxDepth' ? '--max-depth' : '--max-length')
  printLine(messageOf(error) + (flag ? `; change it with ${flag}` : ''))
}

/** One line on standard error, whatever a file's name or content has put in the text. */
export function printLine(text: string): void {
  process.stderr.write(`pymd: ${printable(text)}\n`)
}

export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ')
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/^pymd: /, '')
}
