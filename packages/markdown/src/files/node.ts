/// <reference types="node" />
// `#files` for Node.
import {realpathSync} from 'node:fs'
import {dirname, isAbsolute, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {type Check, checkOptions, is, type Limits, type Schema} from '@pymd/util'
import {aboutFile} from './about-file.js'
import {decode, encode, resolveEncoding} from './encoding.js'
import {readBytes, readStream} from './read.js'
import type {FileOptions, InputStream, OutputStream, Path} from './types.js'
import {Inputs, writeAtomically, writeStream} from './write.js'

export {resolve as resolvePath} from 'node:path'

const isInputStream = (value: unknown): value is InputStream =>
  Symbol.asyncIterator in Object(value)
const isOutputStream = (value: unknown): value is OutputStream => 'write' in Object(value)
const path: Check = {
  accepts: 'a path',
  test: (value) => value === null || typeof value === 'string' || value instanceof URL
}

const schema: Schema<FileOptions> = {
  input: is.either(path, {accepts: 'a readable stream', test: isInputStream}),
  output: is.either(path, {accepts: 'a writable stream', test: isOutputStream}),
  encoding: is.either(is.string, is.oneOf(null))
}

/** Read, convert and write. There is a promise only if a stream is involved. */
export function convertFile(
  options: FileOptions,
  limits: Limits,
  convert: (text: string, path?: string) => {html: string; includes: string[]}
): Promise<void> | undefined {
  const {input, output, encoding} = checkOptions('convertFile', schema, options)
  resolveEncoding(encoding ?? 'utf-8')
  const source = isInputStream(input) ? pathOfStream(input) : toPath(input)
  const target = isOutputStream(output) ? undefined : toPath(output)
  const name = source ?? (input ? '<stream>' : '<stdin>')
  const inputs = new Inputs()
  if (source || !input || input === process.stdin) inputs.add([source ?? 0])
  if (target) aboutFile(target, () => inputs.protectFrom(target))

  if (isInputStream(input)) return readStream(input, limits).then(finish)
  return finish(aboutFile(name, () => readBytes(source, limits)))

  function finish(content: Buffer | string): Promise<void> | undefined {
    const text =
      typeof content === 'string' ? content : aboutFile(name, () => decode(content, encoding))
    const {html, includes} = convert(text, source)
    const bytes = encode(html, encoding)
    if (target) aboutFile(target, () => inputs.add(includes).protectFrom(target))
    if (isOutputStream(output)) return writeStream(output, bytes)
    if (target) aboutFile(target, () => writeAtomically(target, bytes))
    else process.stdout.write(bytes)
    return undefined
  }
}

function toPath(value: Path | null | undefined): string | undefined {
  return typeof value === 'object' && value ? fileURLToPath(value.href) : value || undefined
}

function pathOfStream(stream: InputStream): string | undefined {
  return 'path' in stream && typeof stream.path === 'string' ? stream.path : undefined
}

/** Give `read` the text of a file, and then of each file that it names, relative to the last. */
export function readConfigChain(
  first: Path,
  encoding: string | undefined,
  read: (text: string, file: string) => string | undefined
): void {
  const seen = new Set<string>()
  let next = toPath(first)
  if (!next) throw new TypeError('expected the path of a configuration file')

  while (next) {
    const file: string = next
    const parent = aboutFile(file, () => {
      const real = realpathSync(file)
      if (seen.has(real)) throw new Error('it inherits from itself')
      seen.add(real)
      return read(decode(readBytes(file, {}), encoding).replace(/\r\n?/g, '\n'), file)
    })
    next = parent && (isAbsolute(parent) ? parent : join(dirname(file), parent))
  }
}
