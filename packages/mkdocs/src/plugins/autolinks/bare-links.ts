import {posix} from 'node:path'
import type {SiteFiles, SourceFile, TextEdit} from '@pymd/site'

/** The files of a site by a key of their names. Where two have one key, the later one wins. */
export function indexByName(files: SourceFile[], toKey: (name: string) => string = String) {
  return new Map(files.map((file) => [toKey(posix.basename(file.path)), file]))
}

/** The files that are written in `docs_dir`, as opposed to a theme's or a plugin's. */
export function ownFiles(files: SiteFiles, docsDir: string): SourceFile[] {
  return files.all().filter(({sourcePath}) => sourcePath?.startsWith(docsDir))
}

const bareLink = /\]\(([^\n/()#]+\.(?:md|png|jpe?g|bmp|gif|svg|webp))(?=[#)]|\s+")/g

/** The edits that lead links such as `[a](name.md)` to the file of that name, in whatever folder. */
export function bareLinkEdits(
  text: string,
  byName: ReadonlyMap<string, SourceFile>,
  linkTo: (file: SourceFile) => string
): TextEdit[] {
  return [...text.matchAll(bareLink)].flatMap(({1: name = '', index}) => {
    const file = byName.get(name)
    const start = index + ']('.length
    return file ? {start, end: start + name.length, text: linkTo(file)} : []
  })
}
