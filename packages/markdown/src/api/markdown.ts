import type {Limits} from '@pymd/util'
import {convertFile} from '#files'
import type {FileOptions, InputStream, OutputStream, Path, PathOptions} from '../files/types.js'
import {makePlan} from '../options/plan.js'
import {type Options, schema} from '../options/schema.js'
import {allModules} from './all-modules.js'
import {Converter} from './converter.js'

/** Converts any number of documents with one set of options. */
export class Markdown extends Converter {
  readonly #limits: Limits

  constructor(options?: Readonly<Options> | null) {
    const plan = makePlan('Markdown', schema, options, allModules)
    super(plan)
    this.#limits = plan.limits
  }

  /**
   * Convert a file, by default from standard input to standard output and in UTF-8.
   * This is synchronous, unless a stream is given.
   */
  convertFile(options: Readonly<PathOptions>): this
  convertFile(options: Readonly<FileOptions>): Promise<this>
  convertFile(input?: Path | null, output?: Path | null, encoding?: string | null): this
  convertFile(
    input?: Path | InputStream | null,
    output?: Path | OutputStream | null,
    encoding?: string | null
  ): Promise<this>
  convertFile(
    input?: FileOptions | FileOptions['input'],
    output?: FileOptions['output'],
    encoding?: string | null
  ): this | Promise<this> {
    const options = isPlainObject(input) ? input : {input, output, encoding}
    const pending = convertFile(options, this.#limits, (text, path) => ({
      html: this.convert(text, path),
      includes: this.includes
    }))
    return pending ? pending.then(() => this) : this
  }
}

function isPlainObject(value: FileOptions | FileOptions['input']): value is FileOptions {
  return (
    typeof value === 'object' && value?.constructor === Object && !(Symbol.asyncIterator in value)
  )
}

/** Convert Markdown to HTML. To convert many documents, keep a `Markdown`. */
export function markdown(text: string, options?: Readonly<Options> | null): string {
  return new Markdown(options).convert(text)
}

/** Convert a file, as `convertFile` does. The result has the document's `meta` and `toc`. */
export function markdownFromFile(options?: Readonly<Options & PathOptions>): Markdown
export function markdownFromFile(options: Readonly<Options & FileOptions>): Promise<Markdown>
export function markdownFromFile(
  options: Readonly<Options & FileOptions> = {}
): Markdown | Promise<Markdown> {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('markdownFromFile: expected options, such as {input: "page.md"}')
  }
  const {input, output, encoding, ...rest} = options
  return new Markdown(rest).convertFile({input, output, encoding})
}
