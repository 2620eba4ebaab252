/// <reference types="node" />
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join, resolve} from 'node:path'
import {type File, fileIdentity} from './stats.js'
import type {OutputStream} from './types.js'

/** Replace a file in one step, so that no reader and no failure ever finds half of it. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  const old = statSync(path, {throwIfNoEntry: false})
  // A device or a pipe must be written to, not replaced.
  if (old && !old.isFile()) {
    writeFileSync(path, bytes)
    return
  }

  if (old) {
    // Renaming asks only the folder, and an administrator may write to anything.
    if ((old.mode & 0o222) === 0) throw new Error('the file is read-only')
    accessSync(path, constants.W_OK)
  }

  const target = followLinks(path)
  const temporary = join(
    dirname(target),
    `.pymd-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  )
  try {
    writeFileSync(temporary, bytes, {flag: 'wx', flush: true, ...(old && {mode: old.mode})})
    if (!old || copyRights(old, temporary)) {
      renameSync(temporary, target)
      return
    }
  } catch (error) {
    rmSync(temporary, {force: true})
    throw error
  }
  // Someone else's file only stays theirs if it is written in place.
  rmSync(temporary)
  writeFileSync(target, bytes)
}

/** Give a file the owner and mode of another, and say whether that is allowed. */
function copyRights({uid, gid, mode}: Stats, path: string): boolean {
  const own = statSync(path)
  try {
    if (own.uid !== uid || own.gid !== gid) chownSync(path, uid, gid)
  } catch {
    return false
  }
  chmodSync(path, mode)
  return true
}

/** Unlike `realpath`, this also follows a link whose target does not exist yet. */
export function followLinks(path: string): string {
  if (!lstatSync(path, {throwIfNoEntry: false})?.isSymbolicLink()) return path
  return followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

export function writeStream(stream: OutputStream, bytes: Uint8Array): Promise<void> {
  return new Promise((done, fail) => {
    stream.write(bytes, (error) => (error ? fail(error) : done()))
  })
}

/** The files that a run reads, and so must not write. */
export class Inputs {
  readonly #identities = new Set<string | undefined>()

  add(files: readonly File[]): this {
    for (const file of files) this.#identities.add(fileIdentity(file))
    return this
  }

  /** Throw if writing to `output` would destroy one of them. */
  protectFrom(output: File): void {
    const identity = fileIdentity(output)
    if (identity && this.#identities.has(identity))
      throw new Error('the output would overwrite an input')
  }
}
