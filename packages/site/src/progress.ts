import {printable} from '@pymd/util'

/** On a terminal, show a line that the next one replaces. An empty text clears it. */
export function showProgress(text: string): void {
  const {stderr} = process
  if (!stderr.isTTY) return
  // The cursor stays at the start, so that a warning takes the line's place.
  stderr.write(`\u001B[K${printable(text).slice(0, (stderr.columns || 80) - 1)}\r`)
}
