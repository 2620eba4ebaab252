import {copyFile, mkdir, writeFile} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import {isInside, isSafeOutputPath} from './confine.js'

/** A file to copy, or a text or bytes to write, at a path below the site's root. */
export type OutputFile = {outputPath: string} & (
  | {sourcePath: string}
  | {text: string}
  | {bytes: Uint8Array}
)

/** Write one file below `folder`. A path that leads out of the folder is refused. */
export async function writeOutput(folder: string, file: OutputFile): Promise<void> {
  const path = join(folder, file.outputPath)
  if (!isSafeOutputPath(file.outputPath) || !isInside(folder, path)) {
    throw new Error(`\`${file.outputPath}\` is not a file inside the output folder ${folder}`)
  }
  await mkdir(dirname(path), {recursive: true})
  if ('text' in file) await writeFile(path, file.text)
  else if ('bytes' in file) await writeFile(path, file.bytes)
  else await copyFile(file.sourcePath, path)
}
