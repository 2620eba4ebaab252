import {posix} from 'node:path'
import type {SiteFile} from '../types.js'
import {encodeSegment} from '../urls.js'

export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown|mdown|mkdn|mkd)$/.test(path)
}

/** A file's name without its ending. A `README` is its folder's index. */
export function stemOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1).replace(/(?<!^)\.[^.]*$/, '')
  return name === 'README' ? 'index' : name
}

/** Where MkDocs puts a file. */
export function locate(
  path: string,
  useDirectoryUrls: boolean,
  isPage = isMarkdown(path)
): Pick<SiteFile, 'url' | 'outputPath'> {
  const stem = stemOf(path)
  const name = useDirectoryUrls && stem !== 'index' ? `${stem}/index.html` : `${stem}.html`
  const outputPath = isPage ? posix.join(posix.dirname(path), name) : path
  return {url: urlOfOutput(outputPath, useDirectoryUrls), outputPath}
}

export function urlOfOutput(outputPath: string, useDirectoryUrls: boolean): string {
  const url = useDirectoryUrls ? outputPath.replace(/(?<=^|\/)index\.html$/, '') : outputPath
  return url.split('/').map(encodeSegment).join('/')
}
