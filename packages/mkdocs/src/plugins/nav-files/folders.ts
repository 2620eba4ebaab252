import {posix} from 'node:path'
import type {SourcePage} from '@pymd/site'

/** A folder that has pages, itself or further down. */
export interface Folder {
  /** Below `docs_dir`, which itself is `.`. */
  path: string
  pages: SourcePage[]
  folders: Folder[]
}

/** The folders of these pages, by path. What is in each keeps the order of the pages. */
export function foldersOf(pages: Iterable<SourcePage>): Map<string, Folder> {
  const folders = new Map<string, Folder>([['.', {path: '.', pages: [], folders: []}]])
  for (const page of pages) folderAt(posix.dirname(page.path)).pages.push(page)
  return folders

  function folderAt(path: string): Folder {
    const known = folders.get(path)
    if (known) return known
    const folder: Folder = {path, pages: [], folders: []}
    folders.set(path, folder)
    folderAt(posix.dirname(path)).folders.push(folder)
    return folder
  }
}

/** Where a path leads from a folder, with no slash at its end. */
export function pathFrom(folder: string, path: string): string {
  return posix.join(folder, path).replace(/(?<=.)\/$/, '')
}
