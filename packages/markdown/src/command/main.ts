/// <reference types="node" />
import {printError, UsageError} from './errors.js'
import {run} from './run.js'

/** Run the command with the arguments of the process, and set its exit code. */
export async function main(): Promise<void> {
  try {
    process.exitCode = (await run(process.argv.slice(2))) ? 0 : 1
  } catch (error) {
    printError(error)
    process.exitCode = error instanceof UsageError ? 2 : 1
  }
}
