/// <reference types="node" />
import {getSystemErrorMap} from 'node:util'

/** Run an action, and start the message of what it throws with the file's name. */
export function aboutFile<Result>(name: string, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    if (!(error instanceof Error)) throw error
    // Node's own message may name a temporary file, or no file at all.
    const {errno = 0} = error as NodeJS.ErrnoException
    const place = 'reason' in error && 'line' in error && error.line ? `:${error.line}` : ''
    error.message = `${name}${place}: ${getSystemErrorMap().get(errno)?.[1] ?? error.message}`
    throw error
  }
}
