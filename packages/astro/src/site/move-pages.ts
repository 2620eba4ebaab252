// Astro makes the files of all pages alike, `a.html` or `a/index.html`, and cannot route every path.
// So a page is built at a slug that Astro can route, and then moved to where the old site had it.
import {existsSync} from 'node:fs'
import {readFile, rm, rmdir} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import {writeOutput} from '@pymd/site'

export interface Move {
  /** The page's parameter in `[...slug].astro`. */
  slug: string
  outputPath: string
}

/** Move the pages that Astro has built in `folder`. A file that is already at a target stays. */
export async function movePages(
  moves: Iterable<Move>,
  folder: string,
  format: 'directory' | 'file'
): Promise<void> {
  const pages: Array<{outputPath: string; bytes: Uint8Array}> = []
  // One page's slug may be another's target, so all are taken away before any is put down.
  for (const {slug, outputPath} of moves) {
    const isErrorPage = slug === '404' || slug === '500'
    const isFolder = format === 'directory' && !isErrorPage
    const built = join(folder, slug.normalize() + (isFolder ? '/index.html' : '.html'))
    if (built === join(folder, outputPath) || !existsSync(built)) continue
    pages.push({outputPath, bytes: await readFile(built)})
    // Servers look for an error page where Astro has put it.
    if (!isErrorPage) await rm(built)
    // This fails, as it should, if the folder holds anything else.
    if (isFolder) await rmdir(dirname(built)).catch(() => undefined)
  }
  for (const page of pages) {
    if (!existsSync(join(folder, page.outputPath))) await writeOutput(folder, page)
  }
}
