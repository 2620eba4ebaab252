import {type Dirent, readdirSync, realpathSync, statSync} from 'node:fs'
import {join} from 'node:path'
import type {Config} from '../config.js'
import {reasonOf, report} from '../messages.js'
import type {SiteFile} from '../types.js'
import {locate, stemOf} from './locate.js'
import {exclusionsFor, matcherFor} from './patterns.js'

export interface Found {
  file: SiteFile
  status: 'included' | 'draft' | 'excluded'
}

/** All files in `docs_dir`, in MkDocs' order: a folder's index, its other files, its folders. */
export function findFiles(config: Config, docsDir: string, useDirectoryUrls: boolean): Found[] {
  const isExcluded = exclusionsFor(config.text('exclude_docs'))
  const isDraft = matcherFor(config.text('draft_docs'))
  const all: Found[] = []
  search('', [])

  // MkDocs keeps both `a.md` and `a/index.md`, and writes the second over the first.
  const writers = new Map<string, SiteFile>()
  for (const {file} of all.filter(({status}) => status === 'included')) {
    const rival = writers.get(file.outputPath)
    if (rival) warnOfRival(rival, file, 'hidden')
    writers.set(file.outputPath, file)
  }
  return all

  function warnOfRival(loser: SiteFile, winner: SiteFile, outcome: string): void {
    const reason = `It is ${outcome}, since \`${winner.path}\` has the same URL`
    report(config.messages, {level: 'warn', ruleId: 'same-url', reason}, {file: loser.sourcePath})
  }

  function search(folder: string, ancestors: string[]): void {
    const real = realpathSync.native(join(docsDir, folder))
    // A link may lead back to a folder above it.
    if (ancestors.includes(real)) return
    const {files, folders} = list(folder)

    const byOutput = new Map<string, Found>()
    for (const path of files) {
      const file = {path, sourcePath: join(docsDir, path), ...locate(path, useDirectoryUrls)}
      const status = isExcluded(path) ? 'excluded' : isDraft(path) ? 'draft' : 'included'
      const rival = byOutput.get(file.outputPath)
      if (rival && status !== 'included') continue
      if (rival?.status === 'included') warnOfRival(rival.file, file, 'left out')
      byOutput.delete(file.outputPath)
      byOutput.set(file.outputPath, {file, status})
    }
    for (const found of byOutput.values()) all.push(found)
    for (const path of folders) search(`${path}/`, [...ancestors, real])
  }

  function list(folder: string): {files: string[]; folders: string[]} {
    const files: string[] = []
    const folders: string[] = []
    const entries = attempt(folder, (path) => readdirSync(path, {withFileTypes: true})) ?? []
    for (const entry of entries.sort(byCodePoint)) {
      const path = folder + entry.name
      const kind = entry.isSymbolicLink()
        ? attempt(path, (link) => statSync(link, {bigint: true}))
        : entry
      if (kind?.isDirectory()) folders.push(path)
      else if (kind?.isFile()) files.push(path)
      // Reading a named pipe could wait forever.
      else if (kind) complain(path, 'It is not a regular file')
    }
    const rank = (path: string): number => (stemOf(path) === 'index' ? 0 : 1)
    return {files: files.sort((a, b) => rank(a) - rank(b)), folders}
  }

  function attempt<Result>(path: string, action: (path: string) => Result): Result | undefined {
    try {
      return action(join(docsDir, path))
    } catch (error) {
      return complain(path, reasonOf(error))
    }
  }

  function complain(path: string, reason: string): undefined {
    if (path && isExcluded(path)) return
    report(
      config.messages,
      {level: 'error', ruleId: 'unreadable', reason},
      {file: join(docsDir, path)}
    )
  }
}

function byCodePoint(a: Dirent, b: Dirent): number {
  return Buffer.compare(Buffer.from(a.name), Buffer.from(b.name))
}
