/// <reference types="node" />
import {
  chmodSync,
  fstatSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import type {OutputStream} from './types.js'

/** Replace a file in one step, so that no reader and no failure ever finds half of it. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  const old = statSync(path, {throwIfNoEntry: false})
  // A device or a pipe must be written to, not replaced.
  if (old && !old.isFile()) {
    writeFileSync(path, bytes)
    return
  }

  const target = followLinks(path)
  const temporary = join(
    dirname(target),
    `.pymd-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  )
  try {
    writeFileSync(temporary, bytes, {flag: 'wx', flush: true, ...(old && {mode: old.mode})})
    if (old) chmodSync(temporary, old.mode)
    renameSync(temporary, target)
  } catch (error) {
    rmSync(temporary, {force: true})
    throw error
  }
}

/** Unlike `realpath`, this also follows a link whose target does not exist yet. */
function followLinks(path: string): string {
  if (!lstatSync(path, {throwIfNoEntry: false})?.isSymbolicLink()) return path
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

export function writeStream(stream: OutputStream, bytes: Uint8Array): Promise<void> {
  return new Promise((done, fail) => {
    stream.write(bytes, (error) => (error ? fail(error) : done()))
  })
}

/** What all names of a regular file have in common. Without a path, that of standard input. */
export function fileIdentity(path: string | undefined): string | undefined {
  try {
    const stats = path === undefined ? fstatSync(0, {bigint: true}) : statSync(path, {bigint: true})
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined
  } catch {
    // Reading or writing it will say what is wrong.
    return undefined
  }
}

/** Throw if writing to `output` would destroy one of the files with these identities. */
export function protectInputs(output: string, inputs: ReadonlySet<string | undefined>): void {
  const identity = fileIdentity(output)
  if (identity && inputs.has(identity)) throw new Error('the output would overwrite an input')
}
