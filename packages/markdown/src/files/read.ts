/// <reference types="node" />
import {closeSync, openSync, readSync} from 'node:fs'
import {defaultLimits, LimitError, type Limits} from '@pymd/util'
import type {InputStream} from './types.js'
import {whenReady} from './when-ready.js'

/** Collects bytes, and refuses once no encoding could make them fit `maxLength`. */
class Chunks {
  private readonly chunks: Uint8Array[] = []
  private size = 0

  constructor(private readonly limits: Limits) {}

  add(chunk: Uint8Array): void {
    const maxLength = this.limits.maxLength ?? defaultLimits.maxLength
    this.size += chunk.length
    // Four bytes for each character, and for a byte-order mark.
    if (this.size > 4 * (maxLength + 1)) throw new LimitError('maxLength', maxLength)
    this.chunks.push(chunk)
  }

  join(): Buffer {
    return Buffer.concat(this.chunks)
  }
}

/** Read a file, or standard input. */
export function readBytes(path: string | undefined, limits: Limits): Buffer {
  const descriptor = path === undefined ? 0 : openSync(path, 'r')
  const chunks = new Chunks(limits)
  const buffer = Buffer.allocUnsafe(65_536)
  try {
    for (let size = readSome(descriptor, buffer); size > 0; size = readSome(descriptor, buffer)) {
      chunks.add(Buffer.from(buffer.subarray(0, size)))
    }
  } finally {
    if (path !== undefined) closeSync(descriptor)
  }
  return chunks.join()
}

function readSome(descriptor: number, buffer: Buffer): number {
  try {
    return whenReady(() => readSync(descriptor, buffer))
  } catch (error) {
    // Windows ends a pipe with an error.
    if ((error as NodeJS.ErrnoException).code === 'EOF') return 0
    throw error
  }
}

/** Read a stream to its end. It gives a string if the stream has decoded its bytes itself. */
export async function readStream(stream: InputStream, limits: Limits): Promise<Buffer | string> {
  const chunks = new Chunks(limits)
  let isText = false
  for await (const chunk of stream) {
    isText ||= typeof chunk === 'string'
    chunks.add(typeof chunk === 'string' ? Buffer.from(chunk, 'utf16le') : chunk)
  }
  return isText ? chunks.join().toString('utf16le') : chunks.join()
}
