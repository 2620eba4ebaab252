// Making `process.stdout` takes a good part of a short run, and its writes to a file miss it when
// only a part fits. So these write to the descriptors.
import {writeSync} from 'node:fs'
import {statsOf} from '../files/stats.js'
import {whenReady} from '../files/when-ready.js'

export const stdout = 1
export const stderr = 2

type Descriptor = typeof stdout | typeof stderr

function streamOf(descriptor: Descriptor): NodeJS.WriteStream {
  return descriptor === stdout ? process.stdout : process.stderr
}

export function isTerminal(descriptor: Descriptor): boolean {
  return statsOf(descriptor)?.isCharacterDevice() === true && streamOf(descriptor).isTTY === true
}

/** Write all of the content, or throw. */
export function print(descriptor: Descriptor, content: Buffer | string): void {
  // Only the stream can give a Windows console more than ASCII.
  if (process.platform === 'win32' && isTerminal(descriptor)) {
    streamOf(descriptor).write(content)
    return
  }

  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  let offset = 0
  try {
    while (offset < bytes.length) offset += whenReady(() => writeSync(descriptor, bytes, offset))
  } catch (error) {
    // A reader that has seen enough, as `head` does, is no failure. Nor is a lost warning.
    if (descriptor === stdout && (error as NodeJS.ErrnoException).code !== 'EPIPE') throw error
  }
}
