/// <reference types="node" />
import {type BigIntStats, fstatSync, statSync} from 'node:fs'

/** A path, or the descriptor of an open file. */
export type File = string | number

/**
 * What a file is, if it can be found; reading or writing it will say why not. Without `bigint`,
 * asking about a pipe leaves state in Node that stops the next `realpathSync` from following links.
 */
export function statsOf(file: File): BigIntStats | undefined {
  try {
    return typeof file === 'number'
      ? fstatSync(file, {bigint: true})
      : statSync(file, {bigint: true})
  } catch {
    return undefined
  }
}

/** What all names of a regular file have in common. */
export function fileIdentity(file: File): string | undefined {
  const stats = statsOf(file)
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined
}
