/// <reference types="node" />
import {readFileSync, realpathSync, statSync} from 'node:fs'
import {resolve, sep} from 'node:path'
import {defaultLimits} from '../plugin/limits.js'
import {type Decoder, decoderFor} from './encoding.js'
import type {FileSystem} from './file-system.js'

export const disk: FileSystem | undefined = {
  separator: sep,
  resolve,
  find(path) {
    try {
      const stats = statSync(path, {throwIfNoEntry: false})
      // A pipe or a device is no file: reading it might never end.
      return stats && {real: realpathSync.native(path), isFile: stats.isFile()}
    } catch {
      // The name is too long, or leads through a file or a loop of links.
      return undefined
    }
  },
  read(path, encoding) {
    const {maxLength} = defaultLimits
    if (statSync(path).size > maxLength) throw new Error(`it has more than ${maxLength} bytes`)
    return (decoderFor(encoding) as Decoder).decode(readFileSync(path))
  }
}
