/// <reference types="node" />
import {printError, UsageError} from './errors.js'
import {run} from './run.js'

/** Run the command with the arguments of the process, and set its exit code. */
export async function main(): Promise<void> {
  // A reader that has seen enough, as `head` does, is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return
    printError(new Error(`<stdout>: ${error.message}`))
    process.exit(1)
  })
  process.stderr.on('error', () => {})

  try {
    process.exitCode = (await run(process.argv.slice(2))) ? 0 : 1
  } catch (error) {
    printError(error)
    process.exitCode = error instanceof UsageError ? 2 : 1
  }
}
