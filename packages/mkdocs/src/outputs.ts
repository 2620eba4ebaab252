import {isSafeOutputPath, type OutputFile} from '@pymd/site'
import type {Edition} from './edition.js'

/** The files of the stage `outputs`, after `generated`. At each path, the first one wins. */
export async function collectOutputs(
  editions: Edition[],
  generated: OutputFile[]
): Promise<OutputFile[]> {
  const byPath = new Map(generated.map((file) => [file.outputPath, file]))
  for (const edition of editions) {
    for (const file of await edition.outputs()) {
      if (!isSafeOutputPath(file.outputPath)) {
        const reason = `\`${file.outputPath}\` is not written, since it is not inside the output folder`
        edition.config.warn(['plugins'], 'outside-output', reason)
      } else if (!byPath.has(file.outputPath)) byPath.set(file.outputPath, file)
    }
  }
  return [...byPath.values()]
}
