/// <reference types="node" />
// Astro's `glob()` keeps a page until its own text or Astro's configuration changes. So the state of
// the files that pages have included becomes a part of that configuration.
import {createHash, randomUUID} from 'node:crypto'
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname} from 'node:path'
import type {Root} from 'mdast'
import type {Transformer} from 'unified'

/** What earlier builds have included. */
export interface Includes {
  /** The file that keeps this between builds. */
  path: string
  files: string[]
  /** It changes with the content of those files. */
  digest: string
}

interface Stored {
  files: string[]
  /** Whether a file was not found. It may have turned up at any of several paths. */
  lacksFile: boolean
}

export function readIncludes(path: string): Includes {
  const {files, lacksFile} = readStored(path)
  const hash = createHash('sha1').update(lacksFile ? randomUUID() : '')
  for (const file of files) hash.update(`${file}\0${attempt(() => readFileSync(file, 'latin1'))}\0`)
  // All pages are rendered again now, and say so if they still lack one.
  if (lacksFile) write(path, {files, lacksFile: false})
  return {path, files, digest: hash.digest('base64')}
}

/** Note for the next build which files a page has included. */
export function remarkNoteIncludes({path, files}: Includes): Transformer<Root> {
  const known = new Set(files)
  return (_, file) => {
    const added = (file.data.pymd?.includes ?? []).filter((one) => !known.has(one))
    const lacksFile = file.messages.some(({ruleId}) =>
      /^missing-(?:snippet|include)/.test(`${ruleId}`)
    )
    if (added.length === 0 && !lacksFile) return
    for (const one of added) known.add(one)
    const stored = readStored(path)
    const all = [...new Set([...stored.files, ...known])].sort()
    write(path, {files: all, lacksFile: lacksFile || stored.lacksFile})
  }
}

function readStored(path: string): Stored {
  const text = attempt(() => readFileSync(path, 'utf8'))
  if (text === undefined) return {files: [], lacksFile: false}
  const {files, lacksFile} = attempt(() => JSON.parse(text)) ?? {}
  const isWhole = Array.isArray(files) && files.every((file) => typeof file === 'string')
  return isWhole ? {files, lacksFile: lacksFile === true} : {files: [], lacksFile: true}
}

function write(path: string, stored: Stored): void {
  mkdirSync(dirname(path), {recursive: true})
  writeFileSync(path, JSON.stringify(stored))
}

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
