/// <reference types="node" />
import {createHash} from 'node:crypto'

/** One short text for all of `parts`, read one after the other. It has no spaces. */
export function hashOf(...parts: Array<string | Uint8Array>): string {
  const hash = createHash('sha1')
  for (const part of parts) hash.update(part)
  return hash.digest('base64')
}
