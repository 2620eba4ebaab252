import type {VFile} from 'vfile'
import {Source} from './positions.js'
import type {Registry} from './registry.js'
import type {Preprocessor} from './types.js'

/** The text to parse. It is `original` itself if nothing changed. */
export function preprocess(
  original: Source,
  preprocessors: Registry<Preprocessor>,
  file: VFile
): Source {
  let {lines} = original
  for (const {item, name} of preprocessors.entries()) {
    const result: unknown = item.run([...lines], file)
    if (!Array.isArray(result) || result.some((line) => typeof line !== 'string')) {
      throw new TypeError(`Preprocessor \`${name}\` must return a list of strings`)
    }
    lines = result.flatMap((line: string) => line.split(/\r\n?|\n/))
  }

  const text = lines.join('\n')
  return text === original.lines.join('\n') ? original : new Source(text)
}
